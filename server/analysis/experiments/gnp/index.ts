import type { Experiment } from '../experiment.ts';
import { MAIN_CHORD_IDS } from './main-chord.ts';
import { MOBILE_NODES } from './mobile-nodes.ts';

export const GNP_EXPERIMENTS: readonly Experiment[] = [MOBILE_NODES, MAIN_CHORD_IDS];
