import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { DAY_MS, HOUR_MS, SECOND_MS } from '../../../server/common/time.ts';
import { findPasses, streamPasses } from '../../../server/coverage/passes.ts';
import { STEP_MS } from '../../../server/coverage/track.ts';
import { bundled, madeUp, START_MS, skyfield, skyfieldSets } from '../orbit/samples.ts';
import { between, ORBITS, rowsOf, siteBelow, sites, skyOf } from './oracle.ts';

const DAY = { fromMs: START_MS, toMs: START_MS + DAY_MS };
const EDGE_MS = 5;
/** Under extreme drag SGP4 holds the eccentricity at a floor, which puts corners in the path. */
const DECAYING_EDGE_MS = 50;
/** Where a curve is so flat that 5 ms change less than this, the angle is judged instead. */
const SLACK_DEG = 2e-5;
const RUNS = Number(process.env.FINDER_RUNS ?? 25);

const passesOf = async (set, site, span = DAY) =>
  rowsOf((await findPasses([set], [site], span))[0]);

/** The times at which plain SGP4 contradicts the passes: on a grid, and beside every edge. */
function contradictions(passes, skyAt, span, stepMs, withinMs = EDGE_MS) {
  const edgesMs = passes.flatMap(({ riseMs, setMs }) => [riseMs, setMs]);
  const timesMs = edgesMs.flatMap((edgeMs) => [edgeMs - withinMs, edgeMs + withinMs]);
  for (let timeMs = span.fromMs; timeMs < span.toMs; timeMs += stepMs) timesMs.push(timeMs);

  return timesMs.filter((timeMs) => {
    if (timeMs < span.fromMs || timeMs > span.toMs) return false;

    const { elevationDeg, aboveMaskDeg } = skyAt(timeMs);
    const pass = passes.find(({ riseMs, setMs }) => riseMs <= timeMs && timeMs <= setMs);
    const isWrong = pass
      ? aboveMaskDeg < -SLACK_DEG || elevationDeg > pass.peakElevationDeg + 0.001
      : aboveMaskDeg > SLACK_DEG;
    return isWrong && edgesMs.every((edgeMs) => Math.abs(edgeMs - timeMs) >= withinMs);
  });
}

it.each(Object.keys(ORBITS))('agrees with dense sampling for %s orbits', async (kind) => {
  const cases = fc.record({
    set: ORBITS[kind],
    // Up to three sites are searched in one way, and more in another.
    places: fc.array(sites, { minLength: 1, maxLength: 5 }),
    fromMs: between(START_MS - HOUR_MS, START_MS + HOUR_MS).map(Math.round),
    lengthMs: between(1, 1.5 * DAY_MS).map(Math.round),
  });
  const withinMs = kind === 'decaying' ? DECAYING_EDGE_MS : EDGE_MS;
  let passesSeen = 0;

  const property = fc.asyncProperty(cases, async ({ set, places, fromMs, lengthMs }) => {
    const span = { fromMs, toMs: fromMs + lengthMs };
    const tables = await findPasses([set], places, span);

    for (const [index, site] of places.entries()) {
      const [passes, skyAt] = [rowsOf(tables[index]), skyOf(set, site)];
      expect(contradictions(passes, skyAt, span, 10 * SECOND_MS, withinMs)).toEqual([]);

      for (const [row, pass] of passes.entries()) {
        expect(pass.riseMs).toBeGreaterThan(passes[row - 1]?.setMs ?? span.fromMs - 1);
        expect(skyAt(pass.peakMs).elevationDeg).toBeCloseTo(pass.peakElevationDeg, 2);
      }
      passesSeen += passes.length;
    }
  });

  await fc.assert(property, { seed: 1, numRuns: RUNS, unbiased: true, endOnFailure: true });
  expect(passesSeen).toBeGreaterThan(RUNS / 2);
});

describe('a skyline', () => {
  const set = madeUp();
  const nowMs = START_MS + 600_000;
  const span = { fromMs: nowMs - 400_000, toMs: nowMs + 400_000 };
  const below = siteBelow(set, nowMs, 10);
  const aside = { ...below, latDeg: below.latDeg - 4 };

  /** At one elevation, but for 0.1° around the satellite's direction at `nowMs`. */
  function slotted(aroundDeg, withinDeg) {
    const { azimuthDeg } = skyOf(set, aside)(nowMs);
    const maskDeg = [-0.06, -0.05, 0.05, 0.06].map((offDeg) => ({
      azimuthDeg: (azimuthDeg + offDeg + 360) % 360,
      elevationDeg: Math.abs(offDeg) > 0.05 ? aroundDeg : withinDeg,
    }));
    return { ...aside, maskDeg };
  }

  it.each([
    ['splits a pass at a thin mast', slotted(10, 89), 2],
    ['lets a pass through a narrow gap', slotted(89, 10), 1],
  ])('%s', async (_, site, count) => {
    const passes = await passesOf(set, site, span);

    expect(passes).toHaveLength(count);
    expect(contradictions(passes, skyOf(set, site), span, 50)).toEqual([]);
  });

  it('is followed through the zenith, where the azimuth swings round at once', async () => {
    const maskDeg = [0, 50, 100, 150, 200, 250, 300, 330].map((azimuthDeg, index) => ({
      azimuthDeg,
      elevationDeg: index % 2 === 0 ? 89.99 : 88,
    }));
    const overhead = { fromMs: nowMs - 5000, toMs: nowMs + 5000 };

    for (let offDeg = 0.05; offDeg < 0.25; offDeg += 0.002) {
      const site = { ...below, latDeg: below.latDeg + offDeg, maskDeg };
      const passes = await passesOf(set, site, span);
      expect(contradictions(passes, skyOf(set, site), overhead, 7)).toEqual([]);
    }
    expect(await passesOf(set, { ...below, latDeg: below.latDeg + 0.14, maskDeg })).not.toEqual([]);
  });
});

describe('windows of time', () => {
  const LONG = { fromMs: START_MS + 12_345, toMs: START_MS + 3.5 * DAY_MS };

  it('give each pass once and whole, however many of them it outlasts', async () => {
    const parts = [];
    for await (const [table] of streamPasses(skyfieldSets, [skyfield.sites[0]], LONG)) {
      parts.push(rowsOf(table));
    }
    const passes = parts.flat();
    expect(parts.length).toBeGreaterThan(3);
    expect(passes).toEqual(
      passes.toSorted((a, b) => a.riseMs - b.riseMs || a.satelliteId - b.satelliteId),
    );
    expect(passes).toContainEqual(
      expect.objectContaining({ riseMs: LONG.fromMs, setMs: LONG.toMs }),
    );

    for (const set of skyfieldSets) {
      const own = passes.filter((pass) => pass.satelliteId === set.id);
      expect(contradictions(own, skyOf(set, skyfield.sites[0]), LONG, 60_000)).toEqual([]);
      expect(own.filter((pass, row) => pass.riseMs <= own[row - 1]?.setMs)).toEqual([]);
    }
  });

  it('lose no pass that rises within a millisecond of their border', async () => {
    const borderMs = START_MS + 256 * STEP_MS;
    const site = siteBelow(madeUp(), borderMs + 100_000, 0);
    const span = { fromMs: START_MS, toMs: START_MS + 2 * DAY_MS };

    for (let offMs = -1.4; offMs < 1.5; offMs += 0.2) {
      const maskDeg = skyOf(madeUp(), site)(borderMs + offMs).elevationDeg;
      const passes = await passesOf(madeUp(), { ...site, maskDeg }, span);
      expect(passes.filter((pass) => Math.abs(pass.riseMs - borderMs) < 5)).toHaveLength(1);
    }
  });

  it('judge the minimum duration by the whole pass', async () => {
    const [site] = skyfield.sites;
    const [all, long] = await findPasses(
      skyfieldSets,
      [site, { ...site, minDurationS: 200 }],
      LONG,
    );
    const wanted = rowsOf(all).filter((pass) => pass.setMs - pass.riseMs >= 200_000);

    expect(wanted.length).toBeLessThan(rowsOf(all).length);
    expect(rowsOf(long)).toEqual(wanted);
  });
});

describe('a whole constellation', async () => {
  const sets = bundled('starlink');
  const alone = await findPasses(sets, skyfield.sites, DAY, { threads: 1 });
  const bytesOf = (tables) =>
    Buffer.concat(tables.flatMap(Object.values).map(({ buffer }) => Buffer.from(buffer)));

  it('has the same passes on any number of threads', async () => {
    const onProgress = vi.fn();
    const shared = await findPasses(sets, skyfield.sites, DAY, { threads: 3, onProgress });

    expect(bytesOf(shared).equals(bytesOf(alone))).toBe(true);
    expect(onProgress).toHaveBeenLastCalledWith(1);
  });

  it('has the same passes over a site whether or not it is searched with others', async () => {
    const [table] = await findPasses(sets, [skyfield.sites[0]], DAY);

    expect(table.riseMs.length).toBeGreaterThan(5000);
    expect([table.riseMs, table.setMs]).toEqual([alone[0].riseMs, alone[0].setMs]);
  });
});

it('gives empty tables where there is nothing to search', async () => {
  const [site] = skyfield.sites;

  expect((await findPasses([], [site], DAY)).map(rowsOf)).toEqual([[]]);
  expect(await findPasses(skyfieldSets, [], DAY)).toEqual([]);
  expect(await passesOf(madeUp(), site, { fromMs: START_MS, toMs: START_MS })).toEqual([]);
});
