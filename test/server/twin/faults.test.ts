import { expect, test } from 'vitest';
import { loadUntrustedScenario } from '../../../server/twin/run-input.ts';
import { SMALL_SCENARIO } from '../../support/skychord.ts';
import { BOTH_COVERED, inHashOrder, run, servingAt, successorsAt } from '../../support/twin.ts';

const faulty = (faults, more = {}) =>
  run({ ...BOTH_COVERED, traffic: { lookups: 400 }, faults, ...more });
const secondsInto = ({ span }, { timeMs }) => (timeMs - span.fromMs) / 1000;
const unansweredS = (result) =>
  result.lookups.filter(({ outcome }) => outcome !== 'found').map((l) => secondsInto(result, l));

test.each([1, 7])('a serving satellite is replaced only after %i s of silence', async (detectS) => {
  const faults = [{ kind: 'satellite', serving: 'Cairo', atS: 700 }];
  const result = await faulty(faults, { network: { detectS } });
  const [fault] = result.events;
  const handoff = result.handoffs.find(({ reason }) => reason === 'failure');

  expect(fault.satelliteIds).toEqual([servingAt(result, 'Cairo', fault.timeMs)]);
  expect(handoff).toMatchObject({ subChord: 'Cairo', from: fault.satelliteIds[0] });
  expect(secondsInto(result, handoff)).toBe(700 + detectS);
  expect(result.handoffs.some((h) => h.timeMs > fault.timeMs && h.to === handoff.from)).toBe(false);
});

test('the time to stabilize is when the ring has closed over the gap, and no sooner', async () => {
  const result = await faulty([{ kind: 'satellite', atS: 100 }], { traffic: {} });
  const [{ timeMs, stabilizeS, satelliteIds }] = result.events;
  const pointsAtIt = (ms) =>
    [...successorsAt(result, null, ms).values()].includes(`${satelliteIds}`);

  // Two seconds to notice the lost link, and two more for the predecessor to time out.
  expect(pointsAtIt(timeMs + 4000)).toBe(true);
  expect(pointsAtIt(timeMs + 1000 * stabilizeS)).toBe(false);
  expect(stabilizeS).toBeLessThan(30);
});

test('a failed plane of a full shell is mended everywhere within half a minute', async () => {
  const constellation = { elements: 'starlink-2022-06-17', select: { shell: 'STARLINK-2617' } };
  const faults = [{ kind: 'plane', of: 'STARLINK-2617', atS: 10 }];
  const { events } = await faulty(faults, { constellation, durationS: 60, traffic: {} });
  expect(events[0].satelliteIds).toHaveLength(23);
  expect(events[0].stabilizeS).toBeLessThan(30);
});

test('a plane cut in two becomes two rings, which re-join', async () => {
  const walker = { planes: 1, satellitesPerPlane: 16, inclinationDeg: 53, altitudeKm: 550 };
  const ids = Array.from({ length: 16 }, (_, slot) => 900_000_001 + slot);
  const cut = { kind: 'laser', atS: 100, forS: 600 };
  const faults = [3, 11].map((slot) => ({ ...cut, between: [ids[slot], ids[slot + 1]] }));
  const result = await faulty(faults, { constellation: { walker }, traffic: {} });

  const cyclesOf = (...groups) => {
    const ordered = groups.map((group) => inHashOrder(group.map(String)));
    return new Map(
      ordered.flatMap((all) => all.map((node, n) => [node, all[(n + 1) % all.length]])),
    );
  };
  const halves = [ids.slice(4, 12), [...ids.slice(12), ...ids.slice(0, 4)]];
  expect(successorsAt(result, null, result.span.fromMs + 690_000)).toEqual(cyclesOf(...halves));
  expect(successorsAt(result, null, result.span.fromMs + 800_000)).toEqual(cyclesOf(ids));
});

test('a failure in the smaller piece of a cut plane is timed until that piece has closed', async () => {
  const walker = { planes: 1, satellitesPerPlane: 16, inclinationDeg: 53, altitudeKm: 550 };
  const ids = Array.from({ length: 16 }, (_, slot) => 900_000_001 + slot);
  const faults = [
    ...[3, 8].map((slot) => ({ kind: 'laser', atS: 100, between: [ids[slot], ids[slot + 1]] })),
    { kind: 'satellite', satellites: [ids[8]], atS: 1000 },
  ];
  const result = await faulty(faults, { constellation: { walker }, traffic: {} });
  const { timeMs, stabilizeS } = result.events[2];

  const survivors = inHashOrder(ids.slice(4, 8).map(String));
  const successorsAfter = (seconds) =>
    survivors.map((node) => successorsAt(result, null, timeMs + 1000 * seconds).get(node));
  expect(successorsAfter(2)).toContain(String(ids[8]));
  expect(successorsAfter(stabilizeS)).toEqual([...survivors.slice(1), survivors[0]]);
  expect(stabilizeS).toBeLessThan(60);
});

test.each([2, 4])('seed %i: every piece of a shattered mesh notices the dead', async (seed) => {
  const result = await run({
    seed,
    durationS: 300,
    faults: [{ kind: 'share', share: 0.75, atS: 100 }],
  });
  const [{ satelliteIds, stabilizeS }] = result.events;
  const successors = [...successorsAt(result, null, result.span.toMs).values()].map(Number);

  expect(successors).toHaveLength(16);
  expect(successors.filter((id) => satelliteIds.includes(id))).toEqual([]);
  expect(stabilizeS).not.toBeNull();
});

test('a satellite that no laser reaches does not keep the others from stabilizing', async () => {
  const plane = { planes: 1, satellitesPerPlane: 16, inclinationDeg: 53, altitudeKm: 550 };
  const stray = { planes: 1, satellitesPerPlane: 1, inclinationDeg: 0, altitudeKm: 35_786 };
  const farFromIt = [{ name: 'Pole', latDeg: 90, lonDeg: 0 }];
  const { events } = await faulty([{ kind: 'satellite', satellites: [900_000_001], atS: 1000 }], {
    constellation: [{ walker: plane }, { walker: stray }],
    subChords: farFromIt,
    traffic: {},
  });
  expect(events[0].stabilizeS).toBeGreaterThan(2);
  expect(events[0].stabilizeS).toBeLessThan(60);
});

test('a blocked site is in an outage from when it notices until it is clear', async () => {
  const result = await faulty([{ kind: 'blocked-site', subChord: 'Cairo', atS: 500, forS: 300 }]);
  const changes = result.handoffs.filter((h) => h.subChord === 'Cairo' && h.kind !== 'handoff');

  expect(changes.map((h) => `${secondsInto(result, h)} ${h.reason}`)).toEqual([
    '0 start',
    '502 blocked',
    '800 risen',
  ]);
  expect(Object.keys(result.summary.lookups.failures)).toEqual(['outage', 'remote-outage']);
  expect(unansweredS(result).filter((atS) => atS < 499 || atS > 801)).toEqual([]);
});

test('keys outlive two of their three gateways, and not all of them', async () => {
  const crash = (count) =>
    Array.from({ length: count }, (_, n) => ({
      kind: 'gateway',
      gateway: `Cairo#${n + 1}`,
      atS: 300,
      forS: 300,
    }));

  const { summary } = await faulty(crash(2));
  expect([summary.keys.lost, summary.lookups.found]).toEqual([0, 400]);
  expect(summary.keys.moved).toBeGreaterThan(0);
  expect((await faulty(crash(8))).summary.keys.lost).toBe(100);
});

test('directory records that failures destroy are counted, and republishing restores them', async () => {
  const faults = [{ kind: 'share', share: 0.75, atS: 100, forS: 60 }];
  const { summary, events } = await faulty(faults);
  expect(events[0].satelliteIds).toHaveLength(48);
  expect(summary.keys.unlisted).toBeGreaterThan(20);
  expect(summary.lookups.failures.unlisted).toBeGreaterThan(20);

  const restored = await faulty(faults, { directory: { republishS: 600 } });
  expect(restored.summary.keys).toMatchObject({ unlisted: 0, lost: 0 });
  expect(unansweredS(restored).filter((atS) => atS > 610)).toEqual([]);
});

test('lost messages cost time, and show in the traces', async () => {
  const calm = await faulty([]);
  const lossy = await faulty([{ kind: 'message-loss', share: 0.05, atS: 0 }]);
  const hops = lossy.lookups.flatMap((lookup) => lookup.hops);
  const lostShare = hops.filter(({ reason }) => reason === 'timeout').length / hops.length;

  expect(lostShare).toBeCloseTo(0.05, 1.6);
  expect(lossy.summary.lookups.found).toBe(400);
  expect(lossy.summary.lookups.meanLatencyMs).toBeGreaterThan(
    calm.summary.lookups.meanLatencyMs + 100,
  );
});

test('faults at a rate come about that often, at times that the seed decides', async () => {
  const faults = [{ kind: 'laser', perHour: 360, forS: 1 }];
  const timesWith = async (seed) => {
    const { events } = await faulty(faults, { seed, traffic: {} });
    return events.filter(({ kind }) => kind === 'fault').map(({ timeMs }) => timeMs);
  };
  const times = await timesWith(1);

  // 210 are expected, with a standard deviation of 14.5.
  expect(Math.abs(times.length - 210)).toBeLessThan(45);
  expect(await timesWith(1)).toEqual(times);
  expect(await timesWith(2)).not.toEqual(times);
});

test("satellites' loads account for the served time and for every traced hop", async () => {
  const { loads, lookups, summary } = await faulty([]);
  const hops = lookups.flatMap((lookup) => lookup.hops);

  expect(loads.reduce((sum, { servedS }) => sum + servedS, 0)).toBeCloseTo(2 * 2100, 6);
  expect(loads.reduce((sum, { records }) => sum + records, 0)).toBe(3 * (200 + 2));
  for (const { satelliteId, sent, relayed } of loads) {
    expect(sent).toBeGreaterThanOrEqual(hops.filter(({ from }) => +from === satelliteId).length);
    expect(relayed).toBeGreaterThanOrEqual(
      hops.filter(({ via }) => via.includes(satelliteId)).length,
    );
  }
  expect(summary.load.mostMessages).toBeGreaterThan(summary.load.meanMessages);
});

test.each([
  [{ kind: 'satellite', satellites: [1], atS: 1 }, /faults\[0\]: satellites: .*no satellite "1"/],
  [{ kind: 'gateway', gateway: 'Tromsø#4', atS: 1 }, /faults\[0\]\.gateway: .*only 3 gateways/],
  [{ kind: 'blocked-site', subChord: 'Oslo', atS: 1 }, /faults\[0\]\.subChord: .*"Oslo"/],
  [{ kind: 'plane' }, /faults\[0\]: needs either atS or perHour/],
  [{ kind: 'share', share: 20, atS: 1 }, /faults\[0\]\.share: .*1/],
  [{ kind: 'plane', atS: 1, forSec: 5 }, /faults\[0\]\.forSec: .*"forS"/],
  [{ kind: 'meteor', atS: 1 }, /faults\[0\]\.kind: .*blocked-site/],
])('the fault %j is refused', (fault, message) => {
  const text = JSON.stringify({ ...SMALL_SCENARIO, faults: [fault] });
  expect(() => loadUntrustedScenario(text, 'plan')).toThrow(message);
});
