import { InputError } from '../../common/errors.ts';
import { FAILED_NODES } from './chord/failed-nodes.ts';
import { DISSERTATION_EXPERIMENTS } from './dissertation/index.ts';
import type { Experiment } from './experiment.ts';
import { GNP_EXPERIMENTS } from './gnp/index.ts';
import { HYBRID_EXPERIMENTS } from './hybrid/index.ts';
import { HYPATIA } from './hypatia.ts';
import { MARKOV_EXPERIMENTS } from './markov/index.ts';
import { PEER_RING_EXPERIMENTS } from './peer-rings/index.ts';
import { WICHORD_EXPERIMENTS } from './wichord/index.ts';

export const EXPERIMENTS: readonly Experiment[] = [
  FAILED_NODES,
  HYPATIA,
  ...DISSERTATION_EXPERIMENTS,
  ...MARKOV_EXPERIMENTS,
  ...PEER_RING_EXPERIMENTS,
  ...HYBRID_EXPERIMENTS,
  ...GNP_EXPERIMENTS,
  ...WICHORD_EXPERIMENTS,
];

export function findExperiment(name: string): Experiment {
  const found = EXPERIMENTS.find((experiment) => experiment.name === name);
  if (found) return found;

  const names = EXPERIMENTS.map((experiment) => experiment.name).join(', ');
  throw new InputError(`there is no experiment "${name}"; there are ${names}`);
}
