import type { Route } from '../../route.ts';

export const PLANNING_ROUTES: readonly Route[] = [];
