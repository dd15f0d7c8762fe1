import { describe, expect, test } from 'vitest';
import { Backdrop } from '../../../../server/twin/moment/backdrop.ts';
import { keysAt } from '../../../../server/twin/moment/keys.ts';
import { probe } from '../../../../server/twin/moment/probe.ts';
import { spanOf } from '../../../../server/twin/scenario.ts';
import { peerRingIdOf } from '../../../../server/twin/systems/peers/peer-rings.ts';
import { inputOf, sha1, successorsAt } from '../../../support/twin.ts';
import { record, routeOf } from '../moment/oracle.ts';

const ring = (name, sharesWith = []) => ({
  name,
  latDeg: 0,
  lonDeg: 0,
  gateways: 6,
  sensors: 4,
  sharesWith,
});
/** B#1 is on A too, B#2 on A and C, and B#3 on C. D is reached through C alone. */
const RINGS = [
  ring('A'),
  ring('B', [
    { subChord: 'A', gateways: 2 },
    { subChord: 'C', gateways: 2, first: 2 },
  ]),
  ring('C'),
  ring('D', [{ subChord: 'C' }]),
];
const peers = (changes) =>
  inputOf({ durationS: 200, constellation: 'none', subChords: RINGS, ...changes });
const step = (atS, verb, from, key, value) => ({ atS, do: verb, from, key, value });

describe('peer rings', async () => {
  const operations = [
    step(10, 'attach', 'B#2', 'alarm'),
    step(20, 'update', 'D#4', 'alarm', 'armed'),
    step(30, 'detach', 'A#3', 'alarm'),
    step(40, 'insert', 'A#3', 'D/valve', 'open'),
    step(50, 'lookup', 'A#5', 'D/valve'),
    step(60, 'lookup', 'A#5', 'nowhere'),
  ];
  const run = await record(peers({ traffic: { lookups: 30, operations } }));
  const { fromMs } = spanOf(run.input.scenario);
  const copiesAt = (atS, prefix) =>
    keysAt(run.past, fromMs + 1000 * atS, { prefix }).map(({ home, value }) => `${home}: ${value}`);
  const lookupOf = (key) => run.lookups.find((lookup) => lookup.key === key);

  test('the chosen gateways are on the other rings', () => {
    const guestsOn = (name) =>
      [...successorsAt(run, name, fromMs).keys()].filter((node) => node[0] !== name);
    expect(guestsOn('A').sort()).toEqual(['B#1', 'B#2']);
    expect(guestsOn('C').sort()).toEqual(['B#2', 'B#3', 'D#1']);
  });

  test("a shared node's sensor is on each of its rings, and is changed and removed on all", () => {
    expect(copiesAt(15, 'alarm')).toEqual(['A: B#2', 'B: B#2', 'C: B#2']);
    expect(copiesAt(25, 'alarm')).toEqual(['A: armed', 'B: armed', 'C: armed']);
    expect(copiesAt(35, 'alarm')).toEqual([]);
  });

  test('a key that names its home is written and read there alone', () => {
    expect(copiesAt(45, 'D/')).toEqual(['D: open']);
    const { value, hops } = lookupOf('D/valve');
    expect(value).toBe('open');
    const inner = hops.filter(({ reason }) => ['finger', 'successor'].includes(reason));
    expect(inner.filter(({ subChord }) => subChord !== 'D')).toEqual([]);
  });

  test('every sensor is found, and a missing key takes one step for each seat on each ring', () => {
    expect(run.summary.lookups).toMatchObject({ total: 32, found: 31, failures: { absent: 1 } });
    expect(lookupOf('nowhere').hops.filter(({ reason }) => reason === 'walk')).toHaveLength(
      8 + 6 + 9 + 6,
    );
  });

  test('a probe takes the same way as the lookup did', () => {
    const lookup = lookupOf('D/valve');
    const again = probe(new Backdrop(run.past), lookup.timeMs, lookup.origin, lookup.key);
    expect(routeOf(again)).toEqual(routeOf(lookup));
  });

  test("a ring's id is the hash of its first node and the start", () => {
    expect(peerRingIdOf('B', run.input.scenario)).toBe(sha1('B#1|2022-06-17T00:00:00.000Z'));
  });
});

test('a ring that is cut off is unreachable, not known to lack the key', async () => {
  const { lookups } = await record(
    peers({
      faults: [{ kind: 'gateway', gateway: 'D#1', atS: 10, forS: 90 }],
      traffic: { operations: [50, 150].map((atS) => step(atS, 'lookup', 'A#3', 'sensor-16')) },
    }),
  );
  expect(lookups.map(({ reason, value }) => reason ?? value)).toEqual(['unreachable', 'D#4']);
});

test('a new gateway replaces every copy, and a write that cannot reach them all fails', async () => {
  const operations = [
    step(10, 'attach', 'B#1', 'lamp'),
    step(20, 'attach', 'B#5', 'lamp'),
    step(60, 'detach', 'B#5', 'lamp'),
  ];
  const faults = ['B#1', 'B#2'].map((gateway) => ({ kind: 'gateway', gateway, atS: 40 }));
  const run = await record(peers({ faults, traffic: { operations } }));
  const copies = keysAt(run.past, spanOf(run.input.scenario).fromMs + 30_000, { prefix: 'lamp' });

  expect(copies.map(({ home, value }) => `${home}: ${value}`)).toEqual(['A: B#5', 'B: B#5']);
  expect(run.events.at(-1)).toMatchObject({
    operation: 'detach',
    outcome: 'failed',
    reason: 'unreachable',
  });
});

test('a device that moves off a shared node is taken off its other rings', async () => {
  const city = { areaKm2: 0.02, presets: ['car'] };
  const run = await record(
    peers({ durationS: 3000, subChords: RINGS.with(1, { ...RINGS[1], city }) }),
  );
  const cars = keysAt(run.past, spanOf(run.input.scenario).toMs, { prefix: 'car' });

  const onA = cars.filter(({ home }) => home === 'A').map(({ key, value }) => [key, value]);
  const atShared = cars.filter(({ home, value }) => home === 'B' && ['B#1', 'B#2'].includes(value));
  expect(onA.length).toBeGreaterThan(5);
  expect(onA).toEqual(atShared.map(({ key, value }) => [key, value]));
});

test.each([
  [{ faults: [{ kind: 'laser', atS: 1 }] }, 'faults[0].kind: laser needs satellites'],
  [
    { subChords: [ring('A'), ring('B', [{ subChord: 'A', gateways: 2, first: 6 }])] },
    'only 6 gateways',
  ],
])('%j is refused', (changes, message) => {
  expect(() => peers(changes)).toThrow(message);
});
