import type { Experiment } from '../experiment.ts';
import { DELAYS } from './delays.ts';
import { REACH } from './reach.ts';
import { SHARED_NODE } from './shared-node.ts';
import { STEADY_STATES } from './steady-states.ts';

export const MARKOV_EXPERIMENTS: readonly Experiment[] = [
  STEADY_STATES,
  DELAYS,
  SHARED_NODE,
  REACH,
];
