import type { Experiment } from '../experiment.ts';
import { ELECTION } from './election.ts';
import { IDENTIFIERS } from './identifiers.ts';
import { LATENCY } from './latency.ts';
import { PATH_LENGTH } from './path-length.ts';

export const WICHORD_EXPERIMENTS: readonly Experiment[] = [
  IDENTIFIERS,
  PATH_LENGTH,
  LATENCY,
  ELECTION,
];
