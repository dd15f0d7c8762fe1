import type { Experiment } from '../experiment.ts';

export const GNP_EXPERIMENTS: readonly Experiment[] = [];
