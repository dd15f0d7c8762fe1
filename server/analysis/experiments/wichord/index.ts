import type { Experiment } from '../experiment.ts';

export const WICHORD_EXPERIMENTS: readonly Experiment[] = [];
