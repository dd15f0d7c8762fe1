import { ecfToLookAngles, eciToEcf, gstime } from 'satellite.js';
import { describe, expect, test } from 'vitest';
import { Orbit } from '../../../../server/orbit/orbit.ts';
import {
  BARCELONA,
  BOTH_COVERED,
  inHashOrder,
  passesOf,
  run,
  servingAt,
  sha1,
  successorsAt,
  turnsOf,
} from '../../../support/twin.ts';

const cycleOf = (addresses) =>
  new Map(inHashOrder(addresses).map((node, n, all) => [node, all[(n + 1) % all.length]]));

function coveredMs(passes) {
  let [totalMs, reachMs] = [0, 0];
  for (const { riseMs, setMs } of passes) {
    totalMs += Math.max(0, setMs - Math.max(riseMs, reachMs));
    reachMs = Math.max(reachMs, setMs);
  }
  return totalMs;
}

describe.each(['longest-remaining', 'highest-elevation', 'finger-table'])('%s', (policy) => {
  test.each([0, 2, 40])('with %i s of overlap serves just when it can', async (overlapS) => {
    const result = await run({ subChords: [BARCELONA], handoff: { policy, overlapS } });
    const passes = passesOf(result.passes[0]);
    const turns = turnsOf(result, 'Barcelona');

    for (const { satelliteId, fromMs, toMs } of turns) {
      const own = passes.filter((pass) => pass.satelliteId === satelliteId);
      expect(own.some(({ riseMs, setMs }) => riseMs <= fromMs && toMs <= setMs)).toBe(true);
    }
    expect(result.summary.subChords[0].coveredFraction).toBe(coveredMs(passes) / 86_400_000);
    for (const [index, handoff] of result.handoffs.entries()) {
      expect(handoff.from).toBe(result.handoffs[index - 1]?.to ?? null);
      expect(handoff.messages).toBeGreaterThan(0);
      expect(handoff.keysMoved).toBe(0);
    }
  });

  test('leaves the serving satellite, and no other, in the sub-chord', async () => {
    const result = await run({ ...BOTH_COVERED, handoff: { policy } });
    const gateways = result.gateways.filter(({ subChord }) => subChord === 'Cairo');
    const turns = turnsOf(result, 'Cairo').filter(({ fromMs, toMs }) => toMs - fromMs > 5000);

    expect(turns.length).toBeGreaterThan(5);
    for (const { satelliteId, fromMs } of turns) {
      const members = [...gateways.map(({ address }) => address), String(satelliteId)];
      expect(successorsAt(result, 'Cairo', fromMs + 4000)).toEqual(cycleOf(members));
    }
  });
});

test('the main chord is the satellites in order of SHA-1', async () => {
  const result = await run(BOTH_COVERED);
  const addresses = result.elementSets.map(({ id }) => String(id));
  expect(successorsAt(result, null, result.span.toMs)).toEqual(cycleOf(addresses));
});

test('longest-remaining makes the fewest handoffs that any plan could', async () => {
  const result = await run({ subChords: [BARCELONA], handoff: { overlapS: 0 } });
  const passes = passesOf(result.passes[0]);

  // A shortest path through each unbroken stretch of coverage.
  const needed = new Map();
  for (const pass of passes.toSorted((a, b) => a.setMs - b.setMs)) {
    const upAtRise = passes.some((o) => o.riseMs < pass.riseMs && pass.riseMs <= o.setMs);
    const before = [...needed].filter(([other]) => other.setMs >= pass.riseMs);
    needed.set(pass, upAtRise ? Math.min(...before.map(([, count]) => count + 1)) : 0);
  }
  const lasts = passes.filter((p) => !passes.some((o) => o.riseMs <= p.setMs && p.setMs < o.setMs));
  const fewest = lasts.reduce((sum, pass) => sum + needed.get(pass), 0);

  // The day opens in an outage and ends in one.
  expect(result.summary.subChords[0]).toMatchObject({
    handoffs: fewest,
    outages: lasts.length + 1,
  });
});

test('both satellites are in the sub-chord during the overlap', async () => {
  const result = await run({ ...BOTH_COVERED, subChords: [BARCELONA], handoff: { overlapS: 5 } });
  const passes = passesOf(result.passes[0]);
  const handoffs = result.handoffs.filter(({ kind }) => kind === 'handoff');

  expect(handoffs.length).toBeGreaterThan(5);
  for (const { from, to, timeMs } of handoffs) {
    const passOf = (id) => passes.find((pass) => pass.satelliteId === id && pass.setMs >= timeMs);
    expect(timeMs).toBe(Math.max(passOf(from).setMs - 5000, passOf(to).riseMs));
    const members = [...successorsAt(result, 'Barcelona', passOf(from).setMs - 1).keys()];
    expect(members).toEqual(expect.arrayContaining([String(from), String(to)]));
  }
});

test('highest-elevation has the highest satellite at seconds 12, 27, 42 and 57', async () => {
  const handoff = { policy: 'highest-elevation', overlapS: 0 };
  const result = await run({ ...BOTH_COVERED, subChords: [BARCELONA], handoff });
  const rad = Math.PI / 180;
  const observer = { latitude: 41.3874 * rad, longitude: 2.1686 * rad, height: 0.012 };
  const orbits = result.elementSets.map((set) => new Orbit(set));

  for (let timeMs = result.span.fromMs + 12_000; timeMs < result.span.toMs; timeMs += 15_000) {
    const elevations = orbits.map((orbit) => {
      const position = eciToEcf(orbit.temeAt(timeMs).positionKm, gstime(new Date(timeMs)));
      return ecfToLookAngles(observer, position).elevation;
    });
    const highest = result.elementSets[elevations.indexOf(Math.max(...elevations))];
    expect(servingAt(result, 'Barcelona', timeMs)).toBe(highest.id);
  }

  const calm = await run({ ...result.scenario, handoff: { ...handoff, hysteresisDeg: 90 } });
  expect(result.handoffs.some(({ reason }) => reason === 'higher')).toBe(true);
  expect(calm.handoffs.some(({ reason }) => reason === 'higher')).toBe(false);
});

test("finger-table takes the first satellite in view from the departing one's fingers on", async () => {
  const handoff = { policy: 'finger-table', overlapS: 0 };
  const result = await run({ subChords: [BARCELONA], handoff });
  const ring = inHashOrder(result.elementSets.map(({ id }) => id));
  const places = ring.map((id) => BigInt(`0x${sha1(id)}`));
  const fingersOf = (index) =>
    Array.from({ length: 160 }, (_, level) => {
      const start = (places[index] + 2n ** BigInt(level)) % 2n ** 160n;
      return ring[places.findIndex((place) => place >= start)] ?? ring[0];
    });

  const handoffs = result.handoffs.filter(({ kind }) => kind === 'handoff');
  expect(handoffs.length).toBeGreaterThan(50);
  for (const { from, to, timeMs } of handoffs) {
    const inView = passesOf(result.passes[0])
      .filter(({ riseMs, setMs }) => riseMs <= timeMs && timeMs < setMs)
      .map(({ satelliteId }) => satelliteId);
    const searched = ring.flatMap((_, step) => fingersOf((ring.indexOf(from) + step) % 64));
    expect(to).toBe(searched.find((id) => inView.includes(id)));
  }
});

test('a satellite serves no more sub-chords than it has slots', async () => {
  const subChords = ['A', 'B', 'C'].map((name) => ({ ...BARCELONA, name, sensors: 0 }));
  const result = await run({ ...BOTH_COVERED, subChords, handoff: { slotsPerSatellite: 1 } });

  expect(result.handoffs.some(({ reason }) => reason === 'no-slot')).toBe(true);
  for (const { timeMs } of result.handoffs) {
    const serving = subChords.flatMap(({ name }) => servingAt(result, name, timeMs) ?? []);
    expect(new Set(serving).size).toBe(serving.length);
  }
});

test('without Hybrid Chord, handoffs move keys and lose none', async () => {
  const result = await run({ chord: { hybrid: false, replicas: 1 } });
  expect(result.handoffs.filter(({ keysMoved }) => keysMoved > 0).length).toBeGreaterThan(100);
  const moved = result.handoffs.reduce((sum, { keysMoved }) => sum + keysMoved, 0);
  expect(result.summary.keys).toEqual({ acknowledged: 200, lost: 0, unlisted: 0, moved });
});
