import { IdSpace, SHA1_SPACE } from '../../../chord/identifiers.ts';
import { steadyStateOfRing } from '../../../chord/markov.ts';
import { steadyStateOf } from '../../../chord/steady-state.ts';
import { drawIds } from '../../markov/rings.ts';
import { DISSERTATION } from '../dissertation/measures.ts';
import type { Experiment, Figure, Reading, Size } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { routesOf } from './draw-rings.ts';

const EIGHT_PLACES = new IdSpace(3);
const SIXTY_FOUR_PLACES = new IdSpace(6);
const THREE_NODES = [0, 1, 3];
const ALL_NODES = [0, 1, 2, 3, 4, 5, 6, 7];
const PRINTED_EIGHTHS = [
  [1, 2, 5],
  [1, 1, 6],
  [6, 0, 2],
];
const PRINTED_STATE = [42 / 101, 12 / 101, 47 / 101];
const FILLINGS = [8, 16, 32, 48, 64];
/** The dissertation finds no node better than another from this size on. */
const EVEN_FROM = 800;
const SIZES = {
  small: { trials: 3, nodes: [16, 64] },
  full: { trials: 10, nodes: [16, 64, 800, 1800] },
};

const printedState: Figure['published'] = ({ series }) =>
  PRINTED_STATE[THREE_NODES.findIndex((node) => series === `node ${node}`)];

const PRINTED: Figure = {
  name: 'Steady state of the printed matrix',
  unit: '',
  published: printedState,
  tolerance: 0,
};
const BY_RULE: Figure = { ...PRINTED, name: 'Steady state of nodes 0, 1 and 3 by the rule' };
const FULL: Figure = { ...PRINTED, name: 'Steady state of a full ring', published: () => 1 / 8 };
const FILLED: Figure = {
  name: 'Best node over an even share, 6 bits',
  unit: '',
  xLabel: 'Nodes',
  published: ({ x }) => (x === 64 ? 1 : null),
  tolerance: 0,
};
const SPARSE: Figure = {
  name: 'Best node over an even share, 160 bits',
  unit: '',
  xLabel: 'Nodes',
  xScale: 'log',
  published: ({ x = 0 }) => (x >= EVEN_FROM ? 1 : null),
  tolerance: 0.25,
};

function byNode({ name }: Figure, nodes: readonly number[], state: readonly number[]): Reading[] {
  return nodes.map((node, at) => ({ figure: name, series: `node ${node}`, value: state[at] }));
}

function trial(size: Size, seed: number): Reading[] {
  const printed = PRINTED_EIGHTHS.map((row) =>
    row.map((eighths, to) => ({ to, probability: eighths / 8 })),
  );
  const stateOf = (nodes: number[]): number[] => steadyStateOfRing(nodes.map(BigInt), EIGHT_PLACES);
  const leadOf = ({ name }: Figure, nodes: number, space: IdSpace): Reading => {
    const { ids } = routesOf(drawIds(nodes, space, seed), space);
    return { figure: name, x: nodes, value: nodes * Math.max(...steadyStateOfRing(ids, space)) };
  };

  return [
    ...byNode(PRINTED, THREE_NODES, steadyStateOf(printed)),
    ...byNode(BY_RULE, THREE_NODES, stateOf(THREE_NODES)),
    ...byNode(FULL, ALL_NODES, stateOf(ALL_NODES)),
    ...FILLINGS.map((nodes) => leadOf(FILLED, nodes, SIXTY_FOUR_PLACES)),
    ...SIZES[size].nodes.map((nodes) => leadOf(SPARSE, nodes, SHA1_SPACE)),
  ];
}

export const STEADY_STATES: Experiment = {
  name: 'markov-steady-state',
  title: "The steady state of a ring's Markov chain",
  source: `${DISSERTATION}, sections 4.4 and 5.5`,
  setUp: (size) =>
    'The 3-bit examples have nothing random in them. The last row of the printed matrix departs ' +
    'from the rule that gives the other two, so both are solved. The other figures are of ' +
    `${SIZES[size].trials} rings of random ids for each size.`,
  figures: [PRINTED, BY_RULE, FULL, FILLED, SPARSE],
  trials: (size, seed) => seededTrials(SIZES[size].trials, seed, (own) => trial(size, own)),
};
