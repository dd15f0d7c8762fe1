import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { type SentMessage, Testbed } from '../testbed.ts';
import { SOURCE } from './topologies.ts';

const SIZES = {
  small: { powers: [4, 7], trials: 3, lookups: 200 },
  full: { powers: [4, 5, 6, 7, 8, 9, 10], trials: 5, lookups: 2000 },
};

const KNOWN: Figure = {
  name: "Messages until the key's successor is known",
  unit: '',
  xLabel: 'Nodes',
  xScale: 'log',
  published: ({ x = 1 }) => Math.log2(x) / 2,
  tolerance: 0.15,
};
const REACHED: Figure = {
  name: 'Messages until it is reached',
  unit: '',
  xLabel: 'Nodes',
  xScale: 'log',
};

function trial(x: number, lookups: number, seed: number): Reading[] {
  const testbed = new Testbed({ seed });
  const ids = testbed.drawIds(x);
  const ring = testbed.ring('ring', ids, { successors: 1 });
  testbed.setUp(ring);

  const log: SentMessage[] = [];
  testbed.log = log;
  for (const keyId of testbed.drawIds(lookups)) testbed.read(testbed.random.pick(ids), ring, keyId);

  const requests = log.filter(({ kind }) => kind === 'request');
  const byFingers = requests.filter(({ reason }) => reason === 'finger');
  return [
    { figure: KNOWN.name, x, value: byFingers.length / lookups },
    { figure: REACHED.name, x, value: requests.length / lookups },
  ];
}

export const ONE_RING: Experiment = {
  name: 'peer-one-ring',
  title: 'Lookups on one ring',
  source: `${SOURCE}, section 5.2`,
  setUp: (size) => `${SIZES[size].lookups} lookups by fingers alone, on rings of 2⁴ nodes and up.`,
  figures: [KNOWN, REACHED],
  trials(size, seed) {
    const { powers, trials, lookups } = SIZES[size];
    return powers.flatMap((power) =>
      seededTrials(trials, seed, (own) => trial(2 ** power, lookups, own)),
    );
  },
};
