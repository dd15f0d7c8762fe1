import type { Experiment } from '../experiment.ts';
import { election } from './election.ts';
import { identifiers } from './identifiers.ts';
import { latency } from './latency.ts';
import { pathLength } from './path-length.ts';

export const WICHORD_EXPERIMENTS: readonly Experiment[] = [
  identifiers,
  pathLength,
  latency,
  election,
];
