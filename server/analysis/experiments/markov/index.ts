import type { Experiment } from '../experiment.ts';

export const MARKOV_EXPERIMENTS: readonly Experiment[] = [];
