import type { Route } from '../../route.ts';
import { getOutlook } from './outlook.ts';
import { getSatellite } from './satellite.ts';

export const INSPECTION_ROUTES: readonly Route[] = [getSatellite, getOutlook];
