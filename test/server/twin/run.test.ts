import { expect, test } from 'vitest';
import { BARCELONA, BOTH_COVERED, run, servingAt } from '../../support/twin.ts';

const LIGHT_KM_PER_MS = 299.792458;
/** Through the Earth, which no path can beat. */
const BARCELONA_TO_CAIRO_KM = 2860;

test('the same input gives the same run, and another seed gives another', async () => {
  const scenario = { ...BOTH_COVERED, traffic: { lookups: 50 } };
  const first = await run(scenario);
  expect(await run(scenario)).toEqual(first);
  expect((await run({ ...scenario, seed: 2 })).summary.digest).not.toBe(first.summary.digest);
});

test.each([
  { handoff: { overlapS: 2 } },
  { handoff: { overlapS: 0, policy: 'highest-elevation' } },
  { handoff: { overlapS: 0, policy: 'highest-elevation' }, chord: { hybrid: false } },
])('every lookup is answered, handoffs or not, with %j', async (settings) => {
  const { lookups } = await run({ ...BOTH_COVERED, ...settings, traffic: { lookups: 8000 } });

  for (const { key, value, subChord, latencyMs, directMs } of lookups) {
    // Sensors are numbered through the sub-chords, and dealt out to their gateways in turn.
    const index = Number(key.replace('sensor-', '')) - 1;
    const home = index < 100 ? 'Barcelona' : 'Cairo';
    expect(value).toBe(`${home}#${((index % 100) % 8) + 1}`);
    expect(subChord).not.toBe(home);
    expect(Math.min(latencyMs, directMs)).toBeGreaterThan(
      (2 * BARCELONA_TO_CAIRO_KM) / LIGHT_KM_PER_MS,
    );
  }
});

test("a lookup's hops form one chain, and their delays add up to its latency", async () => {
  const { lookups } = await run({ ...BOTH_COVERED, traffic: { lookups: 20 } });
  for (const { origin, hops, latencyMs } of lookups) {
    expect([...hops.map(({ from }) => from), origin]).toEqual([
      origin,
      ...hops.map(({ to }) => to),
    ]);
    expect(hops.reduce((sum, { delayMs }) => sum + delayMs, 0)).toBeCloseTo(latencyMs, 1);
    expect(hops.some(({ subChord }) => subChord === null)).toBe(true);
  }
});

test('in an outage a lookup fails, and says at which end', async () => {
  const result = await run({ traffic: { lookups: 500 } });
  const seen = new Set();
  for (const { timeMs, subChord, outcome, reason } of result.lookups) {
    if (result.handoffs.some((handoff) => Math.abs(handoff.timeMs - timeMs) < 1000)) continue;

    const isServed = (name) => servingAt(result, name, timeMs) !== null;
    const home = subChord === 'Cairo' ? 'Barcelona' : 'Cairo';
    const ifServed = isServed(home) ? 'found' : 'remote-outage';
    expect(reason ?? outcome).toBe(isServed(subChord) ? ifServed : 'outage');
    seen.add(reason ?? outcome);
  }
  expect(seen.size).toBe(3);
});

test('lookups within a sub-chord need no satellite', async () => {
  const pole = { ...BARCELONA, name: 'Pole', latDeg: 90, gateways: 1 };
  const { summary, handoffs } = await run({ subChords: [pole], traffic: { lookups: 20 } });
  expect(handoffs).toEqual([]);
  expect(summary.subChords).toEqual([
    { name: 'Pole', coveredFraction: 0, connectedFraction: 0, handoffs: 0, outages: 1, merges: 0 },
  ]);
  expect(summary.lookups).toMatchObject({ total: 20, found: 20, stretch: null });
});

test('a laser mesh that is in pieces gets a warning, and a whole one none', async () => {
  const walker = { planes: 1, satellitesPerPlane: 3, inclinationDeg: 0, altitudeKm: 35_786 };
  const warningsAt = async (laserRangeKm) =>
    (await run({ durationS: 600, constellation: { walker }, network: { laserRangeKm } })).warnings;

  // They are 73,030 km apart.
  expect(await warningsAt(73_000)).toEqual([expect.stringMatching(/1 of 3 .*laserRangeKm/)]);
  expect(await warningsAt(73_100)).toEqual([]);
});

test('a start long after every re-entry is refused', async () => {
  const constellation = { elements: 'starlink-2022-06-17.tle', select: { ids: [44249] } };
  await expect(run({ constellation, start: '2030-01-01' })).rejects.toThrow(/in orbit/);
});
