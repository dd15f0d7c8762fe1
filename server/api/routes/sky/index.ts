import type { Route } from '../../route.ts';
import { getCoverageMap } from './coverage.ts';
import { getOrbits, getTrack } from './paths.ts';

export const SKY_ROUTES: readonly Route[] = [getOrbits, getTrack, getCoverageMap];
