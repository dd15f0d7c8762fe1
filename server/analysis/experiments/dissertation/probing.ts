import { type Ring, samePeer } from '../../../chord/ring.ts';
import { SECOND_MS } from '../../../common/time.ts';
import { gainOf, meanOf } from '../../estimate.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { TESTBED_NETWORK, Testbed } from '../testbed.ts';
import { crashNoticed, DISSERTATION, secondsToRest } from './measures.ts';

const NODES = 64;
const SUCCESSORS = 16;
const SIZES = {
  small: { failed: [1, 3], trials: 3 },
  full: { failed: [1, 2, 3, 4, 6, 8, 10], trials: 30 },
};
const PATTERNS = ['in a row', 'scattered'] as const;

const BY_FAILED = { unit: 's', xLabel: 'Failed nodes in the list' };
const SUCCESSOR: Figure = { name: 'Time until the successor is right', ...BY_FAILED };
const REST: Figure = { name: 'Time to stabilize', ...BY_FAILED };
const GAIN: Figure = {
  name: 'Time to stabilize that random probing saves',
  unit: '%',
  published: () => 14,
  tolerance: 0.25,
};

interface Case {
  readonly probing: Ring['probing'];
  readonly pattern: (typeof PATTERNS)[number];
  readonly failed: number;
}

function repair({ probing, pattern, failed }: Case, seed: number): [number, number] {
  const testbed = new Testbed({ seed });
  const ring = testbed.ring('ring', testbed.drawIds(NODES), { successors: SUCCESSORS, probing });
  testbed.setUp(ring);

  const { tables } = testbed.random.pick(testbed.members(ring));
  const [first, ...rest] = tables.successors;
  const others = pattern === 'in a row' ? rest : testbed.random.sample(rest, rest.length);
  const lost = [first, ...others.slice(0, failed - 1)];
  const heir = rest.find((peer) => !lost.includes(peer));
  crashNoticed(
    testbed,
    ring,
    lost.map(({ id }) => id),
  );

  const isRight = (): boolean =>
    samePeer(tables.successor, heir) && samePeer(tables.fingers.distinct[0]?.peer, heir);
  testbed.waitUntil(isRight);
  return [testbed.simulator.nowMs / SECOND_MS, secondsToRest(testbed, ring, 0)];
}

function trial(counts: readonly number[], pattern: Case['pattern'], seed: number): Reading[] {
  const readings: Reading[] = [];
  const meanTimeBy = (probing: Case['probing']): number => {
    const times = counts.map((failed) => {
      const [successorS, restS] = repair({ probing, pattern, failed }, seed);
      const at = { series: `${probing}, ${pattern}`, x: failed };
      readings.push({ figure: SUCCESSOR.name, ...at, value: successorS });
      readings.push({ figure: REST.name, ...at, value: restS });
      return restS;
    });
    return meanOf(times);
  };

  const orderedS = meanTimeBy('ordered');
  const gain = gainOf(meanTimeBy('random'), orderedS);
  return [...readings, { figure: GAIN.name, series: pattern, value: gain }];
}

export const PROBING: Experiment = {
  name: 'multi-chord-probing',
  title: 'Ordered against random probing of the successor list',
  source: `${DISSERTATION}, section 5.2 and Fig. 5-6`,
  setUp: () =>
    `${NODES} nodes with ${SUCCESSORS} successors. One loses its successor and more of its list, in a ` +
    'row or scattered; the dissertation does not say which. The loss of a successor is noticed at ' +
    `once. Both ways of probing meet the same rings and failures. ${TESTBED_NETWORK}`,
  figures: [SUCCESSOR, REST, GAIN],
  trials(size, seed) {
    const { failed, trials } = SIZES[size];
    return PATTERNS.flatMap((pattern) =>
      seededTrials(trials, seed, (own) => trial(failed, pattern, own)),
    );
  },
};
