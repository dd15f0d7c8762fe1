import type { Experiment } from '../experiment.ts';

export const HYBRID_EXPERIMENTS: readonly Experiment[] = [];
