import { Random } from '../../../common/random.ts';
import type { Hop } from '../../../twin/run-result.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import {
  anyGatewayOf,
  ask,
  isExternal,
  isInner,
  meanCountOf,
  type PeerRing,
  ringName,
  SOURCE,
} from './topologies.ts';

const SIZES = { small: { trials: 2, lookups: 5 }, full: { trials: 5, lookups: 50 } };
const NODES = [100, 110, 120, 130, 140, 150];

/** Tables 1 and 2. `shared` is R2→R1, R3→R2, R6→R2, R4→R3, R5→R3, R5→R4→R3 and R5→R4. */
const CASES = [
  {
    series: 'use case 1',
    shared: [5, 6, 10, 4, 6, 3, 5],
    external: [105, 126, 133, 138, 140, 150],
    totals: { external: 792, inner: 25.56 },
  },
  {
    series: 'use case 2',
    shared: [15, 16, 20, 9, 11, 8, 10],
    external: [115, 146, 148, 148, 140, 150],
    totals: { external: 847, inner: 26.69 },
  },
];

type Case = (typeof CASES)[number];

const caseOf = (series?: string): Case => CASES.find((each) => each.series === series) ?? CASES[0];

const EXTERNAL: Figure = {
  name: 'External messages in all',
  unit: '',
  published: ({ series }) => caseOf(series).totals.external,
  tolerance: 0,
};
const BY_RING: Figure = {
  ...EXTERNAL,
  name: 'External messages on each ring',
  xLabel: 'Ring',
  published: ({ series, x = 1 }) => caseOf(series).external[x - 1],
};
const INNER: Figure = {
  name: 'Inner messages in all',
  unit: '',
  published: ({ series }) => caseOf(series).totals.inner,
  tolerance: 0.1,
};
const OTHERS: Figure = { name: 'Answers, and messages to and from shared nodes', unit: '' };

function ringsOfB1({ shared }: Case, seed: number): PeerRing[] {
  const [r2r1, r3r2, r6r2, r4r3, r5r3, r5both, r5r4] = shared;
  const onto = (ring: string, gateways: number, first = 1): PeerRing['sharesWith'][number] => {
    return { subChord: ringName(ring, seed), gateways, first };
  };
  const sharings = [
    [],
    [onto('R1', r2r1)],
    [onto('R2', r3r2)],
    [onto('R3', r4r3)],
    [onto('R3', r5r3 + r5both), onto('R4', r5both + r5r4, 1 + r5r3)],
    [onto('R2', r6r2)],
  ];
  return NODES.map((gateways, index) => {
    return {
      name: ringName(`R${index + 1}`, seed),
      gateways,
      sensors: 0,
      sharesWith: sharings[index],
    };
  });
}

async function trial(useCase: Case, count: number, seed: number): Promise<Reading[]> {
  const random = new Random(seed, 'origins');
  const rings = ringsOfB1(useCase, seed);
  const questions = Array.from({ length: count }, (_, index) => {
    return { from: anyGatewayOf(rings[0], random), key: `nowhere-${index}` };
  });
  const lookups = await ask({ rings, questions });

  const readingOf = ({ name }: Figure, counts: (hop: Hop) => boolean): Reading => {
    return { figure: name, series: useCase.series, value: meanCountOf(lookups, counts) };
  };
  return [
    readingOf(EXTERNAL, isExternal),
    readingOf(INNER, isInner),
    readingOf(OTHERS, (hop) => !isInner(hop) && !isExternal(hop)),
    ...rings.map(({ name }, index) => ({
      ...readingOf(BY_RING, (hop) => isExternal(hop) && hop.subChord === name),
      x: index + 1,
    })),
  ];
}

export const MISSING_KEY: Experiment = {
  name: 'peer-missing-key',
  title: 'Searching topology B1 for a key that is nowhere',
  source: `${SOURCE}, Tables 1 and 2`,
  setUp: (size) =>
    `${SIZES[size].lookups} searches from R1 in each trial. Table 1's last link, printed as R4 → R4, ` +
    "is read as R5 → R4, which gives Table 2's sizes. An external message goes from a node to its " +
    'successor. The paper counts neither answers nor crossings, so they are given apart.',
  figures: [EXTERNAL, BY_RING, INNER, OTHERS],
  trials(size, seed) {
    const { trials, lookups } = SIZES[size];
    return CASES.flatMap((each) => seededTrials(trials, seed, (own) => trial(each, lookups, own)));
  },
};
