import type { Route } from '../route.ts';

export const FIELD_ROUTES: readonly Route[] = [];
