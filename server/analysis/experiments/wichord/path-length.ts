import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { buildField, FIELD, lookUpNodes } from './field.ts';

const SIZES = {
  small: { nodes: [10, 40], trials: 3, lookups: 100 },
  full: { nodes: [10, 20, 50, 100, 200, 500], trials: 5, lookups: 500 },
};
const BITS = 10;
const RESOLVED = 'Hops until the node is known';
const REACHED = 'Hops until the node is reached';

const againstHalfLog: Omit<Figure, 'name'> = {
  unit: 'hops',
  xLabel: 'Nodes',
  xScale: 'log',
  published: ({ x }) => (x === undefined ? null : Math.log2(x) / 2),
  tolerance: 0.15,
};

export const PATH_LENGTH: Experiment = {
  name: 'wichord-path',
  title: 'Path length in a LoRa ring',
  source: 'Balatsouras et al., section IV and Fig. 4',
  setUp: (size) =>
    `Rings of ${BITS}-bit ids with one successor, built by hellos and joins. Each is asked ` +
    `${SIZES[size].lookups} times by one random node for another. The paper asks 10 times at every ` +
    'fifth size, and does not say whether it counts the last hop, from the predecessor to the node. ' +
    'The direct reply is not counted.',
  figures: [
    { name: RESOLVED, ...againstHalfLog },
    { name: REACHED, ...againstHalfLog },
  ],
  trials: (size, seed) => {
    const { nodes, trials, lookups } = SIZES[size];
    return nodes.flatMap((x) => seededTrials(trials, seed, (each) => walk(x, lookups, each)));
  },
};

async function walk(gateways: number, count: number, seed: number): Promise<Reading[]> {
  const field = await buildField({
    seed,
    constellation: 'none',
    subChords: [{ ...FIELD, gateways, lora: { bits: BITS } }],
  });

  const hops = lookUpNodes(field, field.subChord, count).flatMap((lookup) => lookup.hops);
  const meanHops = (reasons: string[]): number =>
    hops.filter(({ reason }) => reasons.includes(reason)).length / count;
  return [
    { figure: RESOLVED, x: gateways, value: meanHops(['finger']) },
    { figure: REACHED, x: gateways, value: meanHops(['finger', 'successor']) },
  ];
}
