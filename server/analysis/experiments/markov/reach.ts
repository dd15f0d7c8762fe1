import { degreesOf, diameterAcross, summaryOf } from '../../markov/reach.ts';
import { DISSERTATION } from '../dissertation/measures.ts';
import type { Experiment, Figure, Reading, Size, Trial } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { drawGroups, routesOf } from './draw-rings.ts';

const SIZES = {
  small: { trials: 3, nodes: 64, rings: [1, 4] },
  full: { trials: 5, nodes: 1024, rings: [1, 2, 4, 8, 16] },
};

const seriesOf = (nodes: number): string => `${nodes} nodes`;

/** @param formula Of log₂(N/C) and C. */
function figureOf(
  name: string,
  unit: string,
  formula: (log: number, rings: number) => number,
): Figure {
  return {
    name,
    unit,
    xLabel: 'Rings',
    xScale: 'log',
    published: ({ series = '', x = 1 }) => formula(Math.log2(Number.parseInt(series, 10) / x), x),
    // The dissertation gives orders of growth, without their constants.
    tolerance: 0.3,
  };
}

const across = (log: number, rings: number): number => rings - 1 + log;
const OUT = figureOf('Mean out-degree', 'nodes', (log) => log);
const MEAN_IN = figureOf('Mean in-degree', 'nodes', (log) => log ** 2);
const LARGEST_IN = figureOf('Largest in-degree', 'nodes', (log) => log ** 2);
const WITHIN = figureOf('Diameter of one ring', 'hops', (log) => log);
const JOINED = figureOf('Diameter across a main chord', 'hops', across);
const CHAINED = figureOf('Diameter across a chain of rings', 'hops', across);

function trial(nodes: number, count: number, seed: number): Reading[] {
  const groups = drawGroups(new Array(count).fill(nodes / count), seed);
  const rings = groups.map((ids) => routesOf(ids));
  const joined = [...rings, routesOf(groups.map(([shared]) => shared))];
  const chained = groups.map((ids, at) => routesOf(at === 0 ? ids : [...ids, groups[at - 1][0]]));
  const degrees = degreesOf(joined);
  const { mean, largestIn } = summaryOf(degrees);

  const values: [Figure, number][] = [
    [OUT, mean],
    [MEAN_IN, degrees.reduce((sum, { inDegree }) => sum + inDegree, 0) / nodes],
    [LARGEST_IN, largestIn],
    [WITHIN, diameterAcross(rings.slice(0, 1))],
    [JOINED, diameterAcross(joined)],
    [CHAINED, diameterAcross(chained)],
  ];
  const series = seriesOf(nodes);
  return values.map(([{ name }, value]) => ({ figure: name, series, x: count, value }));
}

export const REACH: Experiment = {
  name: 'markov-reach',
  title: 'Degrees and diameter of a multi-chord',
  source: `${DISSERTATION}, section 5.4`,
  setUp: (size: Size) =>
    `N = ${SIZES[size].nodes} nodes on C equal rings, ${SIZES[size].trials} times. One node of each ` +
    'ring is also on a main chord or, in a chain, on the next ring. Degrees count distinct ' +
    'fingers, with the main chord. The diameter is the longest route by fingers and the best ' +
    'shared nodes. The published figures are log(N/C), its square and C − 1 + log(N/C), to base 2.',
  figures: [OUT, MEAN_IN, LARGEST_IN, WITHIN, JOINED, CHAINED],
  trials(size, seed): Trial[] {
    const { trials, nodes, rings } = SIZES[size];
    return seededTrials(trials, seed, (own) => rings.flatMap((count) => trial(nodes, count, own)));
  },
};
