import type { Experiment } from '../experiment.ts';

export const DISSERTATION_EXPERIMENTS: readonly Experiment[] = [];
