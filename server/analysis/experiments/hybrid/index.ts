import type { Experiment } from '../experiment.ts';
import { AVAILABILITY } from './availability.ts';
import { MAINTENANCE } from './maintenance.ts';

export const HYBRID_EXPERIMENTS: readonly Experiment[] = [MAINTENANCE, AVAILABILITY];
