import { describe, expect, test } from 'vitest';
import { scenarioSchema } from '../../../server/twin/scenario.ts';
import { BARCELONA, BOTH_COVERED, CAIRO, inputOf, run, servingAt } from '../../support/twin.ts';

const writesOf = ({ events }) => events.filter(({ kind }) => kind === 'write');
const answersOf = ({ lookups }) => lookups.map(({ value, outcome }) => value ?? outcome);
const script = (...steps) => steps.map((step, index) => ({ atS: 60 * (index + 1), ...step }));
const POLE = { name: 'Pole', latDeg: 90, lonDeg: 0 };

describe.each([
  ['directory', 'valve'],
  ['search', 'valve'],
  ['directory', 'Cairo/valve'],
])('by %s, the key %s', (method, key) => {
  test('is inserted, updated from afar and deleted', async () => {
    const lookup = { do: 'lookup', from: 'Barcelona#2', key };
    const operations = script(
      lookup,
      { do: 'update', from: 'Barcelona', key, value: 'too soon' },
      { do: 'insert', from: 'Cairo#4', key, value: 'open' },
      lookup,
      { do: 'update', from: 'Barcelona', key, value: 'shut' },
      { ...lookup, from: 'Cairo' },
      { do: 'delete', from: 'Barcelona#8', key },
      lookup,
    );
    const result = await run({ ...BOTH_COVERED, traffic: { method, operations } });

    expect(answersOf(result)).toEqual(['missing', 'open', 'shut', 'missing']);
    expect(writesOf(result).map(({ outcome }) => outcome)).toEqual([
      'missing',
      ...Array(3).fill('acknowledged'),
    ]);
  });
});

test('a sensor attaches, moves to a gateway in another city, and detaches', async () => {
  const lookup = { do: 'lookup', from: 'Barcelona', key: 'lorry' };
  const steps = [
    { do: 'attach', from: 'Cairo#2' },
    { do: 'move', from: 'Cairo#7' },
    { do: 'move', from: 'Barcelona#3' },
    { do: 'detach', from: 'Barcelona#3' },
  ];
  const operations = script(...steps.flatMap((step) => [{ ...step, key: 'lorry' }, lookup]));
  const result = await run({ ...BOTH_COVERED, traffic: { operations } });
  expect(answersOf(result)).toEqual(['Cairo#2', 'Cairo#7', 'Barcelona#3', 'missing']);
});

test('a search for a key that is nowhere walks the whole main chord', async () => {
  const operations = script({ do: 'lookup', from: 'Cairo', key: 'nothing' });
  const { lookups } = await run({ ...BOTH_COVERED, traffic: { method: 'search', operations } });
  const walked = lookups[0].hops.filter(({ reason, subChord }) => reason === 'walk' && !subChord);
  expect(new Set(walked.map(({ to }) => to)).size).toBe(64);
});

test.each(['directory', 'search'])('lookups and writes by %s outlive handoffs', async (method) => {
  const scenario = { ...BOTH_COVERED, handoff: { overlapS: 0 }, chord: { hybrid: false } };
  const { handoffs, span } = await run(scenario);
  const timesS = handoffs
    .filter(({ kind }) => kind === 'handoff')
    .flatMap(({ timeMs }) =>
      [-150, -60, -20, -4, 0, 4].map((ms) => (timeMs + ms - span.fromMs) / 1000),
    );
  const operations = timesS.flatMap((atS) => [
    { atS, do: 'lookup', from: 'Barcelona', key: 'sensor-150' },
    { atS, do: 'move', from: 'Cairo', key: 'sensor-50' },
  ]);

  const result = await run({ ...scenario, traffic: { method, operations } });
  expect(answersOf(result)).toEqual(timesS.map(() => 'Cairo#2'));
  expect(new Set(writesOf(result).map(({ outcome }) => outcome))).toEqual(
    new Set(['acknowledged']),
  );
});

test('in an outage local writes go on, outbound ones wait, and the overflow is refused', async () => {
  const insert = (key) => ({ do: 'insert', from: 'Barcelona', key, value: 'v' });
  const keys = ['Barcelona/here', 'Cairo/first', 'Cairo/second', 'Cairo/third'];
  const result = await run({
    traffic: { queuePerGateway: 2, operations: script(...keys.map(insert)) },
  });
  const [local, first, second, third] = writesOf(result);

  const bothCoveredMs = result.handoffs.find(({ timeMs }) =>
    ['Barcelona', 'Cairo'].every((name) => servingAt(result, name, timeMs)),
  ).timeMs;
  expect(local.latencyMs).toBeLessThan(20);
  for (const { outcome, timeMs, latencyMs } of [first, second]) {
    expect(outcome).toBe('acknowledged');
    expect(timeMs + latencyMs - bothCoveredMs).toBeGreaterThan(0);
    expect(timeMs + latencyMs - bothCoveredMs).toBeLessThan(120_000);
  }
  expect(third).toMatchObject({ outcome: 'refused', reason: 'queue-full' });
  expect(result.summary.writes).toMatchObject({ queued: 2, refused: 1, waiting: 0 });
});

test('a delete does not overtake the queued insert of its key', async () => {
  const operations = [
    { atS: 190, do: 'insert', from: 'Barcelona', key: 'Cairo/valve', value: 'open' },
    { atS: 205, do: 'delete', from: 'Barcelona', key: 'Cairo/valve' },
    { atS: 400, do: 'lookup', from: 'Cairo', key: 'Cairo/valve' },
  ];
  const faults = [{ kind: 'blocked-site', subChord: 'Cairo', atS: 100, forS: 100 }];
  const result = await run({ ...BOTH_COVERED, faults, traffic: { operations } });
  expect(writesOf(result).map(({ outcome }) => outcome)).toEqual(['acknowledged', 'acknowledged']);
  expect(answersOf(result)).toEqual(['missing']);
});

test('a refused insert has no effect', async () => {
  const insert = (key) => ({ do: 'insert', from: 'Pole', key, value: 'v' });
  const lookup = (key) => ({ do: 'lookup', from: 'Pole', key });
  const operations = script(insert('first'), insert('second'), lookup('first'), lookup('second'));
  const traffic = { queuePerGateway: 1, operations };
  const result = await run({ ...BOTH_COVERED, subChords: [POLE], traffic });
  expect(writesOf(result).map(({ outcome }) => outcome)).toEqual(['waiting', 'refused']);
  expect(answersOf(result)).toEqual(['v', 'failed']);
});

test('a lookup at the very start waits for the first schedules', async () => {
  const operations = [{ atS: 0, do: 'lookup', from: 'Barcelona', key: 'sensor-101' }];
  expect(answersOf(await run({ ...BOTH_COVERED, traffic: { operations } }))).toEqual(['Cairo#1']);
});

test('a write that never gets out is still waiting at the end, and is not acknowledged', async () => {
  const operations = script({ do: 'insert', from: 'Pole', key: 'Cairo/note', value: 'v' });
  const { summary } = await run({
    ...BOTH_COVERED,
    subChords: [POLE, CAIRO],
    traffic: { operations },
  });
  expect(summary.writes).toMatchObject({ total: 201, acknowledged: 200, waiting: 1 });
  expect(summary.keys.acknowledged).toBe(200);
});

test("a city's devices report as often as Table 3-1 says", async () => {
  const city = { ...POLE, sensors: 0, city: { areaKm2: 0.02 } };
  const { summary } = await run({ subChords: [city] });

  // Water, electricity and gas meters, vending machines, bikes and cars in 0.02 km², over a day.
  const devices = [200, 200, 200, 3, 4, 45];
  const reports = 200 * 2 + 200 * 1 + 200 * 48 + 3 * 1 + 4 * 48 + 45 * 144;
  const attached = devices.reduce((sum, count) => sum + count);
  expect(summary.keys).toMatchObject({ acknowledged: attached, lost: 0 });
  expect(summary.writes.acknowledged).toBe(attached + reports);
});

describe('between twelve cities under a full shell', () => {
  const subChords = Array.from({ length: 12 }, (_, index) => ({
    name: `City ${index}`,
    latDeg: [40, -25, 15][index % 3],
    lonDeg: 30 * index,
    sensors: 20,
  }));
  const constellation = { elements: 'starlink-2022-06-17.tle', select: { shell: 'STARLINK-2617' } };
  const stretchWith = async ({ addressedKeys = false, ...settings }) => {
    const traffic = { lookups: 1500, addressedKeys };
    const { summary } = await run({
      durationS: 1200,
      constellation,
      subChords,
      traffic,
      ...settings,
    });
    expect([summary.lookups.found, summary.keys.moved]).toEqual([1500, 0]);
    return summary.lookups.stretch;
  };

  test('stretch is under 3, and worse without near fingers or cached schedules', async () => {
    const stretch = await stretchWith({});
    expect(stretch).toBeLessThan(3);
    expect(await stretchWith({ chord: { proximityFingers: false } })).toBeGreaterThan(
      1.1 * stretch,
    );
    expect(await stretchWith({ directory: { cachedSchedules: false } })).toBeGreaterThan(
      1.1 * stretch,
    );
  });

  test('stretch is under 1.3 with addressed keys', async () => {
    const stretch = await stretchWith({ addressedKeys: true });
    expect(stretch).toBeGreaterThan(1);
    expect(stretch).toBeLessThan(1.3);
  });
});

test.each([
  [{ do: 'lookup', from: 'Madrid', key: 'k' }, /from no sub-chord "Madrid"/],
  [{ do: 'lookup', from: 'Cairo#9', key: 'k' }, /from "Cairo" has only 8 gateways/],
  [{ do: 'lookup', from: 'Cairo', key: 'Madrid/k' }, /key no sub-chord "Madrid"/],
  [{ do: 'lookup', from: 'Cairo', key: 'k', atS: 86_400 }, /atS must be before/],
  [{ do: 'insert', from: 'Cairo', key: 'k' }, /value insert and update need a value/],
  [{ do: 'attach', from: 'Cairo', key: 'sensor-1' }, /key its home is "Barcelona"/],
])('the operation %j is refused', (step, message) => {
  const { scenario } = inputOf({ subChords: [BARCELONA, CAIRO] });
  const { error } = scenarioSchema.safeParse({
    ...scenario,
    traffic: { operations: script(step) },
  });
  const [{ path, message: cause }] = error.issues;
  expect(`${path.at(-1)} ${cause.replace('there is ', '')}`).toMatch(message);
});
