import { placeEntries } from '../../../chord/converged.ts';
import type { Ring } from '../../../chord/ring.ts';
import { MINUTE_MS } from '../../../common/time.ts';
import { gainOf, meanOf, varianceOf } from '../../estimate.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { TESTBED_NETWORK, Testbed } from '../testbed.ts';
import { crashNoticed, DISSERTATION, secondsToRest } from './measures.ts';

const SUB_CHORDS = 4;
const SUCCESSORS = 4;
const SIZES = {
  small: { nodes: 128, trials: 3, lookups: 100, crashes: 2 },
  full: { nodes: 1024, trials: 10, lookups: 1000, crashes: 20 },
};
/** Crash alerts are repeated after 30 s. */
const BETWEEN_CRASHES_S = 60;

type Workload = (typeof SIZES)['full'];

/** Each with its unit, and the gain in per cent that Table 1-1 claims. */
const MEASURES = {
  stabilization: { name: 'Time to stabilize', unit: 's', claimed: 20 },
  fingers: { name: 'Scalability: out-degree', unit: 'nodes', claimed: 30 },
  localMean: { name: 'Mean lookup, key on own ring', unit: 'ms', claimed: 8 },
  localVariance: { name: 'Variance, key on own ring', unit: 'ms²', claimed: 2 },
  anyMean: { name: 'Mean lookup, key on any ring', unit: 'ms', claimed: 8 },
  anyVariance: { name: 'Variance, key on any ring', unit: 'ms²', claimed: 2 },
};

const GAIN: Figure = {
  name: 'Gain over a single ring',
  unit: '%',
  published: ({ series }) =>
    Object.values(MEASURES).find(({ name }) => name === series)?.claimed ?? null,
  tolerance: 0.25,
};

/** Apart, since it is of another order and would flatten the rest of the chart. */
const GAIN_ANYWHERE: Figure = { ...GAIN, name: 'Gain with keys on any ring' };
const ANYWHERE = [MEASURES.anyMean.name, MEASURES.anyVariance.name];

/** Nodes dealt out to rings. The first of each is also on a main chord, if there are several. */
class Network {
  readonly #testbed: Testbed;
  readonly #rings: Ring[];

  constructor(nodes: number, rings: number, seed: number) {
    const testbed = new Testbed({ seed });
    const ids = testbed.drawIds(nodes);
    const settings = { successors: SUCCESSORS };
    this.#testbed = testbed;
    this.#rings = Array.from({ length: rings }, (_, ring) =>
      testbed.ring(
        String(ring),
        ids.filter((_, at) => at % rings === ring),
        settings,
      ),
    );
    const main = rings > 1 ? [testbed.ring('main', ids.slice(0, rings), settings)] : [];
    testbed.setUp(...this.#rings, ...main);
  }

  meanOutDegree(): number {
    const { nodes } = this.#testbed;
    const members = [...nodes.values()].flatMap((node) => [...node.members.values()]);
    return (
      members.reduce((sum, { tables }) => sum + tables.fingers.distinct.length, 0) / nodes.size
    );
  }

  lookupsMs(count: number, keys: 'local' | 'anywhere'): number[] {
    const testbed = this.#testbed;
    const { random, simulator } = testbed;
    const members = this.#rings.map((ring) => testbed.members(ring));
    const startMs = simulator.nowMs;
    const timesMs: number[] = [];

    for (const keyId of testbed.drawIds(count)) {
      const own = random.pick(members);
      const key = testbed.key(keyId);
      placeEntries(keys === 'local' ? own : random.pick(members), [
        { key, value: '1', version: 1 },
      ]);

      const { ring, self } = random.pick(own);
      const operation = { kind: 'read', key } as const;
      const query = { ring: ring.name, operation, traceId: null, timeoutMs: 10 * MINUTE_MS };
      testbed.node(self.id).search(query, (result) => {
        if (!result?.finding) throw new Error('a search missed its key');
        timesMs.push(simulator.nowMs - startMs);
      });
    }
    testbed.waitUntil(() => timesMs.length === count);
    return timesMs;
  }

  /** After a crash of a node that is not shared. */
  repairS(): number {
    const testbed = this.#testbed;
    const ring = testbed.random.pick(this.#rings);
    const unshared = testbed
      .members(ring)
      .filter(({ self }) => testbed.node(self.id).members.size === 1);
    const { nowMs } = testbed.simulator;
    crashNoticed(testbed, ring, [testbed.random.pick(unshared).self.id]);

    const seconds = secondsToRest(testbed, ring, nowMs);
    testbed.wait(BETWEEN_CRASHES_S);
    return seconds;
  }
}

function measure(rings: number, { nodes, lookups, crashes }: Workload, seed: number): Reading[] {
  const network = new Network(nodes, rings, seed);
  const outDegree = network.meanOutDegree();
  const localMs = network.lookupsMs(lookups, 'local');
  const anyMs = network.lookupsMs(lookups, 'anywhere');
  const repairsS = Array.from({ length: crashes }, () => network.repairS());

  const series = rings === 1 ? 'single ring' : 'multi-chord';
  return [
    { figure: MEASURES.stabilization.name, series, value: meanOf(repairsS) },
    { figure: MEASURES.fingers.name, series, value: outDegree },
    { figure: MEASURES.localMean.name, series, value: meanOf(localMs) },
    { figure: MEASURES.localVariance.name, series, value: varianceOf(localMs) },
    { figure: MEASURES.anyMean.name, series, value: meanOf(anyMs) },
    { figure: MEASURES.anyVariance.name, series, value: varianceOf(anyMs) },
  ];
}

function trial(workload: Workload, seed: number): Reading[] {
  const single = measure(1, workload, seed);
  const split = measure(SUB_CHORDS, workload, seed);
  const gains = split.map(({ figure, value }, at) => ({
    figure: ANYWHERE.includes(figure) ? GAIN_ANYWHERE.name : GAIN.name,
    series: figure,
    value: gainOf(value, single[at].value),
  }));
  return [...gains, ...single, ...split];
}

export const SINGLE_RING: Experiment = {
  name: 'multi-chord-gains',
  title: 'A multi-chord against a single ring',
  source: `${DISSERTATION}, Table 1-1`,
  setUp(size) {
    const { nodes, lookups, crashes } = SIZES[size];
    return (
      `The dissertation's set-up is incomplete. Ours has ${nodes} nodes with ${SUCCESSORS} successors, on ` +
      `one ring or on ${SUB_CHORDS} equal sub-chords that each share a node with a main chord. ` +
      `Stabilization is timed over ${crashes} single crashes that are noticed at once. Scalability is the ` +
      `out-degree, as in section 5.4. Lookups are ${lookups} searches of each kind. ${TESTBED_NETWORK}`
    );
  },
  figures: [
    GAIN,
    GAIN_ANYWHERE,
    ...Object.values(MEASURES).map(({ name, unit }) => ({ name, unit })),
  ],
  trials: (size, seed) => seededTrials(SIZES[size].trials, seed, (own) => trial(SIZES[size], own)),
};
