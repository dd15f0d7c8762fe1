import { type Delay, delayOfMessages, delayOfSample } from '../../markov/delay.ts';
import { hopsOfEvenRing, hopsOfRing } from '../../markov/hops.ts';
import { searchModelOf } from '../../markov/search.ts';
import { sharesOfSample } from '../../markov/shares.ts';
import { simulateLookups } from '../../markov/simulation.ts';
import { DISSERTATION } from '../dissertation/measures.ts';
import type { Experiment, Figure, Reading, Size } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { drawGroups, routesOf } from './draw-rings.ts';

const SIZES = {
  small: { trials: 3, nodes: 60, shared: 4, lookups: 150 },
  full: { trials: 5, nodes: 1000, shared: 20, lookups: 2000 },
};
const SPLITS = [[100], [50, 50], [80, 20], [60, 20, 10, 10]];
const WITHIN = [4, 8, 12, 16, 24, 32];
const UNIT = 'message delays';
const KEYS = ['local', 'anywhere'] as const;
const KEY_WORDS = { local: 'key on the same ring', anywhere: 'key on any ring' };
/** Equal halves are said to change nothing, and a multi-chord in general to gain 8 % and 2 %. */
const CLAIMED = { halves: 1, mean: 0.92, variance: 0.98 };

type Keys = (typeof KEYS)[number];

const HOPS: Figure = { name: 'Share of lookups on one ring', unit: '', xLabel: 'Hops' };
const ANSWERED: Figure = {
  name: 'Share answered, key on any ring',
  unit: '',
  xLabel: `Within (${UNIT})`,
};

function figuresFor(keys: Keys): Record<'mean' | 'variation' | 'gain' | 'spread', Figure> {
  const words = KEY_WORDS[keys];
  return {
    mean: { name: `Mean delay, ${words}`, unit: UNIT },
    variation: { name: `Coefficient of variation, ${words}`, unit: '' },
    gain: {
      name: `Mean over one ring's, ${words}`,
      unit: '',
      published: ({ series }) => (series === '50:50' ? CLAIMED.halves : CLAIMED.mean),
      tolerance: 0.05,
    },
    spread: {
      name: `Variance over one ring's, ${words}`,
      unit: '',
      published: () => CLAIMED.variance,
      tolerance: 0.05,
    },
  };
}

interface Outcome {
  readonly split: string;
  readonly model: Delay;
  readonly simulated: Delay;
}

function outcomesOf(size: Size, percents: number[], seed: number): Record<Keys, Outcome> {
  const { nodes, lookups } = SIZES[size];
  const sharedCount = percents.length > 1 ? SIZES[size].shared : 0;
  const sizes = percents.map((percent) => Math.round(((nodes - sharedCount) * percent) / 100));
  const [shared, ...groups] = drawGroups([sharedCount, ...sizes], seed);
  const rings = groups.map((ids) => routesOf([...ids, ...shared]));
  const model = searchModelOf(rings, new Set(shared));

  const outcomeOf = (keys: Keys): Outcome => ({
    split: percents.length > 1 ? percents.join(':') : 'one ring',
    model: delayOfMessages(model[keys]),
    simulated: delayOfSample(
      simulateLookups(rings, { lookups, seed, keys }).map(({ delay }) => delay),
    ),
  });
  return { local: outcomeOf('local'), anywhere: outcomeOf('anywhere') };
}

function readingsOf(keys: Keys, outcomes: readonly Outcome[]): Reading[] {
  const { mean, variation, gain, spread } = figuresFor(keys);
  const sides = outcomes.flatMap((outcome) =>
    (['model', 'simulated'] as const).flatMap((side) => {
      const [series, delay] = [`${outcome.split}, ${side}`, outcome[side]];
      const answered = keys === 'anywhere' ? WITHIN : [];
      return [
        { figure: mean.name, series, value: delay.mean },
        { figure: variation.name, series, value: delay.variation },
        ...answered.map((x) => ({ figure: ANSWERED.name, series, x, value: delay.shareWithin(x) })),
      ];
    }),
  );

  const [{ simulated: whole }, ...splits] = outcomes;
  const varianceOf = (delay: Delay): number => (delay.mean * delay.variation) ** 2;
  const ratios = splits.flatMap(({ split: series, simulated }) => [
    { figure: gain.name, series, value: simulated.mean / whole.mean },
    { figure: spread.name, series, value: varianceOf(simulated) / varianceOf(whole) },
  ]);
  return [...sides, ...ratios];
}

function hopReadingsOf(size: Size, seed: number): Reading[] {
  const { nodes, lookups } = SIZES[size];
  const routes = routesOf(drawGroups([nodes], seed)[0]);
  const sample = simulateLookups([routes], { lookups, seed, keys: 'local' });
  const shares = {
    'equation 5-1': hopsOfEvenRing(nodes),
    exact: hopsOfRing(routes).shares,
    simulated: sharesOfSample(sample.map(({ hops }) => hops)),
  };

  const counts = [...new Array(Math.ceil(Math.log2(nodes)) + 3).keys()];
  return Object.entries(shares).flatMap(([series, own]) =>
    counts.map((x) => ({ figure: HOPS.name, series, x, value: own[x] ?? 0 })),
  );
}

function trial(size: Size, seed: number): Reading[] {
  const outcomes = SPLITS.map((percents) => outcomesOf(size, percents, seed));
  const delays = KEYS.flatMap((keys) =>
    readingsOf(
      keys,
      outcomes.map((outcome) => outcome[keys]),
    ),
  );
  return [...hopReadingsOf(size, seed), ...delays];
}

export const DELAYS: Experiment = {
  name: 'markov-delay',
  title: 'Hops and search delay: the model against simulation',
  source: `${DISSERTATION}, equation 5-1 and section 5.6`,
  setUp(size): string {
    const { trials, nodes, shared, lookups } = SIZES[size];
    return (
      `${nodes} nodes, of which ${shared} are on every ring of a split, and ${trials} trials of ` +
      `${lookups} searches for each case. Nodes route by fingers alone, and each message's delay ` +
      'is exponential. The dissertation gives neither its shared nodes nor where its keys are, so ' +
      "keys are put on the origin's ring, and then on any ring in proportion to its nodes."
    );
  },
  figures: [HOPS, ...KEYS.flatMap((keys) => Object.values(figuresFor(keys))), ANSWERED],
  trials: (size, seed) => seededTrials(SIZES[size].trials, seed, (own) => trial(size, own)),
};
