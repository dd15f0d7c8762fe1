import { Random } from '../../../common/random.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import {
  anyGatewayOf,
  ask,
  isExternal,
  isInner,
  meanCountOf,
  ringsOf,
  SOURCE,
  TOPOLOGY_SET_UP,
  type Topology,
} from './topologies.ts';

const SIZES = {
  small: { topologies: ['A1'], nodes: 40, shared: [1, 10], trials: 3, lookups: 40 },
  full: {
    topologies: ['A1', 'A2', 'A3', 'A4'],
    nodes: 100,
    shared: [1, 5, 10, 15, 20],
    trials: 5,
    lookups: 200,
  },
} as const;

const EXTERNAL: Figure = { name: 'External messages', unit: '', xLabel: 'Shared nodes of a link' };
const INNER: Figure = { ...EXTERNAL, name: 'Inner messages' };

async function trial(
  series: Topology,
  x: number,
  size: keyof typeof SIZES,
  seed: number,
): Promise<Reading[]> {
  const random = new Random(seed, 'questions');
  const rings = ringsOf(series, SIZES[size].nodes, x, seed);
  const questions = Array.from({ length: SIZES[size].lookups }, () => {
    return {
      from: anyGatewayOf(rings[0], random),
      key: `sensor-${1 + random.below(rings[4].sensors)}`,
    };
  });

  const lookups = await ask({ rings, questions });
  if (lookups.some(({ outcome }) => outcome !== 'found'))
    throw new Error('a search missed its key');
  return [
    { figure: EXTERNAL.name, series, x, value: meanCountOf(lookups, isExternal) },
    { figure: INNER.name, series, x, value: meanCountOf(lookups, isInner) },
  ];
}

export const SHARED_NODES: Experiment = {
  name: 'peer-shared-nodes',
  title: 'What more shared nodes save',
  source: `${SOURCE}, section 5.4.1`,
  setUp: (size) =>
    `Five rings of ${SIZES[size].nodes} nodes, and ${SIZES[size].lookups} searches from R1 for sensors ` +
    `of R5. ${TOPOLOGY_SET_UP} The text gives only trends: more shared nodes, fewer external messages.`,
  figures: [EXTERNAL, INNER],
  trials(size, seed) {
    const { topologies, shared, trials } = SIZES[size];
    return topologies.flatMap((topology) =>
      shared.flatMap((x) => seededTrials(trials, seed, (own) => trial(topology, x, size, own))),
    );
  },
};
