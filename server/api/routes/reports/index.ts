import type { Route } from '../../route.ts';
import { EXPORT_ROUTES } from '../exports/index.ts';
import { listGaps } from './gaps.ts';
import { getHandoffDetails } from './handoff-details.ts';
import { getPassDetails } from './pass-details.ts';
import { getStatistics } from './statistics.ts';

export const REPORT_ROUTES: readonly Route[] = [
  getPassDetails,
  getHandoffDetails,
  listGaps,
  getStatistics,
  ...EXPORT_ROUTES,
];
