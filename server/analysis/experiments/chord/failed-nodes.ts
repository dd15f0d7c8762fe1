import { placeEntries } from '../../../chord/converged.ts';
import type { Member } from '../../../chord/member.ts';
import { firstIndexFrom, inIdOrder } from '../../../chord/ring.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { type SentMessage, Testbed } from '../testbed.ts';

const NODES = 1000;
const SUCCESSORS = 20;
const SIZES = {
  small: { shares: [0, 0.5], trials: 3, lookups: 200 },
  full: { shares: [0, 0.1, 0.2, 0.3, 0.4, 0.5], trials: 5, lookups: 2000 },
};
/** Table II, by tenths that have failed. */
const PUBLISHED_PATHS = [3.84, 4.03, 4.22, 4.44, 4.69, 5.09];
const PUBLISHED_TIME_OUTS = [0, 0.6, 1.17, 2.02, 3.23, 5.1];

function figureOf(name: string, unit: string, byTenths: number[], tolerance: number): Figure {
  const published: Figure['published'] = ({ x = 0 }) => byTenths[Math.round(10 * x)];
  return { name, unit, xLabel: 'Share failed', published, tolerance };
}

const PATH = figureOf('Mean path', 'hops', PUBLISHED_PATHS, 0.05);
const TIME_OUTS = figureOf('Mean time-outs', 'per lookup', PUBLISHED_TIME_OUTS, 0.1);
/** An owner here tries its failed predecessors before it answers for them. The paper's does not. */
const ON_THE_WAY = figureOf(
  'Mean time-outs on the way to the owner',
  'per lookup',
  PUBLISHED_TIME_OUTS,
  0.1,
);
const FOUND = figureOf(
  'Lookups that succeed',
  '%',
  PUBLISHED_PATHS.map(() => 100),
  0,
);

/** @returns A way to make the member forget every failure that it has noticed since. */
function remember({ tables, stabilizer: { silent } }: Member): () => void {
  const { predecessor, successors, storersBehind } = tables;
  const fingers = [...tables.fingers.distinct];
  return () => {
    Object.assign(tables, { predecessor, successors, storersBehind });
    for (const finger of fingers) tables.fingers.adopt(finger);
    for (const peer of silent.peers()) silent.heardFrom(peer);
  };
}

function trial(share: number, lookups: number, seed: number): Reading[] {
  const testbed = new Testbed({ seed });
  const ids = testbed.drawIds(NODES);
  const keyIds = testbed.drawIds(lookups);
  const ring = testbed.ring('ring', ids, { successors: SUCCESSORS, replicas: SUCCESSORS });
  testbed.setUp(ring);
  const entries = keyIds.map((id) => ({ key: testbed.key(id), value: String(id), version: 1 }));
  placeEntries(testbed.members(ring), entries);

  testbed.stabilizes = false;
  for (const id of testbed.random.sample(ids, Math.round(share * NODES))) testbed.crash(id);
  const living = testbed.members(ring);
  const peers = inIdOrder(living.map(({ self }) => self));
  const restorers = new Map(living.map((member) => [member.self.address, remember(member)]));

  const total = { hops: 0, timeOuts: 0, onTheWay: 0, found: 0 };
  for (const keyId of keyIds) {
    const log: SentMessage[] = [];
    testbed.log = log;
    const answer = testbed.read(testbed.random.pick(living).self.id, ring, keyId);
    if (answer?.value === String(keyId)) total.found++;

    const owner = peers[firstIndexFrom(peers, BigInt(keyId))].address;
    const timeOuts = log.filter(({ timedOut }) => timedOut);
    total.timeOuts += timeOuts.length;
    total.onTheWay += timeOuts.filter(({ from }) => from !== owner).length;
    total.hops += log.filter(({ kind, timedOut }) => kind === 'request' && !timedOut).length;
    for (const { from } of timeOuts) restorers.get(from)?.();
  }
  return [
    { figure: PATH.name, x: share, value: total.hops / lookups },
    { figure: TIME_OUTS.name, x: share, value: total.timeOuts / lookups },
    { figure: ON_THE_WAY.name, x: share, value: total.onTheWay / lookups },
    { figure: FOUND.name, x: share, value: (100 * total.found) / lookups },
  ];
}

export const FAILED_NODES: Experiment = {
  name: 'chord-failures',
  title: 'Lookups after many nodes fail at once',
  source: 'Stoica et al. (2003), Table II',
  setUp: (size) =>
    `${SIZES[size].trials} rings of ${NODES} nodes with ${SUCCESSORS} successors, and as many copies ` +
    `of each key. Stabilization stops, a share of the nodes fails, and each ring is asked for ` +
    `${SIZES[size].lookups} keys. What a node learns from a time-out lasts for that lookup only. The ` +
    "path counts hops to living nodes. Ours ends at the key's owner, the paper's at its predecessor.",
  figures: [PATH, TIME_OUTS, ON_THE_WAY, FOUND],
  trials(size, seed) {
    const { shares, trials, lookups } = SIZES[size];
    return shares.flatMap((x) => seededTrials(trials, seed, (own) => trial(x, lookups, own)));
  },
};
