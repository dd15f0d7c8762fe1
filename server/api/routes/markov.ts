import type { Route } from '../route.ts';

export const MARKOV_ROUTES: readonly Route[] = [];
