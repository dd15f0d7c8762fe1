import type { Experiment } from '../experiment.ts';

export const PEER_RING_EXPERIMENTS: readonly Experiment[] = [];
