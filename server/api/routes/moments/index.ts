import type { Route } from '../../route.ts';

export const MOMENT_ROUTES: readonly Route[] = [];
