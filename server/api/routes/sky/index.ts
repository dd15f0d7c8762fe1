import type { Route } from '../../route.ts';

export const SKY_ROUTES: readonly Route[] = [];
