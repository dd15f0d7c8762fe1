import { steadyStateOfRing } from '../../../chord/markov.ts';
import { Random } from '../../../common/random.ts';
import { rankingOf } from '../../markov/ranking.ts';
import { degreesOf } from '../../markov/reach.ts';
import { simulateLookups } from '../../markov/simulation.ts';
import { DISSERTATION } from '../dissertation/measures.ts';
import type { Experiment, Figure, Reading, Size, Trial } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { drawGroups, routesOf } from './draw-rings.ts';

const SIZES = {
  small: { trials: 3, nodes: [64], lookups: 40 },
  full: { trials: 30, nodes: [16, 64, 256], lookups: 100 },
};
const FAR_NODES = 16;

const MESSAGES: Figure = {
  name: 'Messages of a search that leaves the ring',
  unit: 'messages',
  xLabel: 'Nodes',
  xScale: 'log',
};
const SAVED: Figure = { ...MESSAGES, name: 'Messages saved against a random shared node' };

function trial(nodes: number, lookups: number, seed: number): Reading[] {
  const [own, far] = drawGroups([nodes, FAR_NODES], seed);
  const ring = routesOf(own);
  const inDegrees = degreesOf([ring]).map(({ inDegree }) => inDegree);

  const messagesVia = (shared: number): number => {
    const rings = [ring, routesOf([...far, ring.ids[shared]])];
    const sample = simulateLookups(rings, { lookups, seed, keys: 'first-to-last' });
    return sample.reduce((sum, { messages }) => sum + messages, 0) / lookups;
  };
  const random = messagesVia(new Random(seed, 'shared node').below(nodes));
  const chosen = {
    'best steady state': messagesVia(rankingOf(steadyStateOfRing(ring.ids, ring.space))[0]),
    'largest in-degree': messagesVia(inDegrees.indexOf(Math.max(...inDegrees))),
  };

  return [
    { figure: MESSAGES.name, series: 'random', x: nodes, value: random },
    ...Object.entries(chosen).flatMap(([series, messages]) => [
      { figure: MESSAGES.name, series, x: nodes, value: messages },
      { figure: SAVED.name, series, x: nodes, value: random - messages },
    ]),
  ];
}

export const SHARED_NODE: Experiment = {
  name: 'markov-shared-node',
  title: 'Choosing a shared node by steady state',
  source: `${DISSERTATION}, section 5.5`,
  setUp: (size: Size) =>
    `One node of a ring also joins a ring of ${FAR_NODES} others, and the rest search for keys ` +
    `there: ${SIZES[size].lookups} searches for each choice, on ${SIZES[size].trials} rings of each ` +
    'size. The dissertation ranks nodes, but gives no figure for what that gains.',
  figures: [MESSAGES, SAVED],
  trials(size, seed): Trial[] {
    const { trials, nodes, lookups } = SIZES[size];
    return seededTrials(trials, seed, (own) =>
      nodes.flatMap((count) => trial(count, lookups, own)),
    );
  },
};
