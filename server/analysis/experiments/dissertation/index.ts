import type { Experiment } from '../experiment.ts';
import { COSTS } from './costs.ts';
import { FAILED_SATELLITES } from './failed-satellites.ts';
import { KEPT_LINKS } from './kept-links.ts';
import { PROBING } from './probing.ts';
import { SINGLE_RING } from './single-ring.ts';
import { WORKED_EXAMPLE } from './worked-example.ts';

export const DISSERTATION_EXPERIMENTS: readonly Experiment[] = [
  WORKED_EXAMPLE,
  FAILED_SATELLITES,
  PROBING,
  KEPT_LINKS,
  COSTS,
  SINGLE_RING,
];
