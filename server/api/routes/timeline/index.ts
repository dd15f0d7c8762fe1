import type { Route } from '../../route.ts';

export const TIMELINE_ROUTES: readonly Route[] = [];
