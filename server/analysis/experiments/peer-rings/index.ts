import type { Experiment } from '../experiment.ts';
import { FAULTY_NODES } from './faulty-nodes.ts';
import { JOINS } from './joins.ts';
import { MISSING_KEY } from './missing-key.ts';
import { ONE_RING } from './one-ring.ts';
import { SHARED_NODES } from './shared-nodes.ts';

export const PEER_RING_EXPERIMENTS: readonly Experiment[] = [
  ONE_RING,
  JOINS,
  MISSING_KEY,
  SHARED_NODES,
  FAULTY_NODES,
];
