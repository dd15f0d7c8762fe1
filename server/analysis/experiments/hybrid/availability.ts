import type { Experiment, Figure, Reading } from '../experiment.ts';
import { figureOf } from '../scenario-run.ts';
import { seededTrials } from '../seeded-trials.ts';
import { COMMON_SET_UP, runBoth, SOURCE } from './paired-runs.ts';

/** Table 3. */
const CLASSES = [
  { name: 'office', nodes: 100, meanOnlineS: 86_400, failureShare: 0.001, most: 30, everyS: 600 },
  { name: 'DSL', nodes: 700, meanOnlineS: 7200, failureShare: 0.05, most: 30, everyS: 480 },
  { name: 'ISDN', nodes: 400, meanOnlineS: 1800, failureShare: 0.1, most: 15, everyS: 300 },
  { name: 'PDA', nodes: 400, meanOnlineS: 600, failureShare: 0.35, most: 8, everyS: 60 },
  { name: 'phone', nodes: 400, meanOnlineS: 120, failureShare: 0.5, most: 5, everyS: 20 },
];
const STATIC_CLASSES = ['office', 'DSL'];
/** The paper does not say. It has answers that are 80 to 99 % complete, which takes five. */
const PROVIDERS_PER_OBJECT = 5;
const SIZES = { small: { scale: 0.02, trials: 3 }, full: { scale: 0.1, trials: 5 } };

const PUBLISHED = { 'Hybrid Chord': 95.5, 'plain Chord': 61.2 };
const FULLY_ANSWERED: Figure = {
  name: 'Queries answered with every provider',
  unit: '%',
  published: ({ series }) => PUBLISHED[series === 'plain Chord' ? series : 'Hybrid Chord'],
  tolerance: 0.1,
};
const FOUND: Figure = { name: 'Providers found by a query', unit: '%' };
const MOVED: Figure = { name: 'References moved in the hour', unit: '' };

async function trial(scale: number, seed: number): Promise<Reading[]> {
  const classes = CLASSES.map(({ nodes, most, everyS, ...rest }) => ({
    ...rest,
    nodes: Math.round(nodes * scale),
    static: STATIC_CLASSES.includes(rest.name),
    objects: [0, most],
    queryEveryS: everyS,
  }));
  const references = classes.reduce((sum, { nodes, objects }) => sum + (nodes * objects[1]) / 2, 0);
  const distinctObjects = Math.round(references / PROVIDERS_PER_OBJECT);
  const { hybrid, plain } = await runBoth({ durationS: 3600, distinctObjects, classes }, seed);

  return Object.entries({ 'Hybrid Chord': hybrid, 'plain Chord': plain }).flatMap(
    ([series, run]) => [
      { figure: FULLY_ANSWERED.name, series, value: 100 * figureOf(run, 'fullyAnsweredShare') },
      { figure: FOUND.name, series, value: 100 * figureOf(run, 'providersFoundShare') },
      { figure: MOVED.name, series, value: figureOf(run, 'movedKeys') },
    ],
  );
}

export const AVAILABILITY: Experiment = {
  name: 'hybrid-availability',
  title: 'Queries that find every provider',
  source: `${SOURCE}, scenario 3`,
  setUp: (size) =>
    `The five classes of Table 3 for an hour, with ${2000 * SIZES[size].scale} nodes for the paper's ` +
    `2,000. It does not say how many nodes provide an object: here ${PROVIDERS_PER_OBJECT} do on ` +
    `average. ${COMMON_SET_UP}`,
  figures: [FULLY_ANSWERED, FOUND, MOVED],
  trials: (size, seed) =>
    seededTrials(SIZES[size].trials, seed, (own) => trial(SIZES[size].scale, own)),
};
