import { describe, expect, it } from 'vitest';
import { DAY_MS, HOUR_MS, SECOND_MS } from '../../../server/common/time.ts';
import { elevationDeg } from '../../../server/coverage/look.ts';
import { passView } from '../../../server/coverage/pass-view.ts';
import { findPasses } from '../../../server/coverage/passes.ts';
import { separationDeg } from '../../../server/orbit/angles.ts';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { FALLING, madeUp, START_MS, skyfield, skyfieldSets } from '../orbit/samples.ts';
import { rowsOf, siteBelow } from './oracle.ts';

const DAY = { fromMs: START_MS, toMs: START_MS + DAY_MS };
const [BARCELONA] = skyfield.sites;

const passesOf = async (set, site, span = DAY) =>
  rowsOf((await findPasses([set], [site], span))[0]);
const offS = (timeMs, wantS) => Math.abs((timeMs - START_MS) / SECOND_MS - wantS);

describe('against Skyfield', async () => {
  const tables = await findPasses(skyfieldSets, skyfield.sites, DAY);

  it.each(skyfield.sites)('finds the same passes, in order, at $name', (site) => {
    const found = rowsOf(tables[skyfield.sites.indexOf(site)]);
    const wanted = site.passes.toSorted((a, b) => a[1] - b[1] || a[0] - b[0]);
    expect(found.map((pass) => pass.satelliteId)).toEqual(wanted.map(([id]) => id));

    for (const [index, [, riseS, peakS, setS, peakDeg, riseDeg, setDeg]] of wanted.entries()) {
      const pass = found[index];
      expect(offS(pass.riseMs, riseS)).toBeLessThan(0.005);
      expect(offS(pass.setMs, setS)).toBeLessThan(0.005);
      // The longer a pass, the flatter its top.
      expect(offS(pass.peakMs, peakS)).toBeLessThan(0.01 + (setS - riseS) * 1e-4);
      expect(pass.peakElevationDeg).toBeCloseTo(peakDeg, 3);
      expect(separationDeg(pass.riseAzimuthDeg, riseDeg)).toBeLessThan(0.001);
      expect(separationDeg(pass.setAzimuthDeg, setDeg)).toBeLessThan(0.001);
    }
  });
});

describe('hard cases', () => {
  it('finds a pass of under two seconds, and none once the mask is just above it', async () => {
    const [{ peakMs }] = await passesOf(madeUp(), BARCELONA);
    const topDeg = elevationDeg(BARCELONA, new Orbit(madeUp()).ecefKmAt(peakMs));
    const span = { fromMs: peakMs - 1_000_000, toMs: peakMs + 777_000 };
    const under = (maskDeg) => passesOf(madeUp(), { ...BARCELONA, maskDeg }, span);

    const [brief] = await under(topDeg - 0.0002);
    expect(brief.setMs - brief.riseMs).toBeLessThan(2000);
    expect(await under(topDeg + 0.0002)).toEqual([]);
  });

  it('splits a pass at a dip that is shorter than the gap between samples', async () => {
    const set = madeUp({ meanMotionRevPerDay: 1.0027, inclinationDeg: 10 });
    const [site, orbit] = [{ ...siteBelow(set, START_MS, 0), latDeg: 40 }, new Orbit(set)];
    const sampledDeg = Array.from({ length: 8640 }, (_, step) =>
      elevationDeg(site, orbit.ecefKmAt(START_MS + step * 10_000)),
    );

    const [before, after] = await passesOf(set, {
      ...site,
      maskDeg: Math.min(...sampledDeg) + 1e-4,
    });
    expect(after.riseMs - before.setMs).toBeGreaterThan(0);
    expect(after.riseMs - before.setMs).toBeLessThan(200_000);
  });

  it.each([1, 20_000])('cuts a pass to a span of %i ms, and flags it', async (lengthMs) => {
    const span = { fromMs: START_MS, toMs: START_MS + lengthMs };
    const passes = await passesOf(madeUp(), siteBelow(madeUp(), START_MS, 25), span);

    expect(passes).toMatchObject([{ riseMs: span.fromMs, setMs: span.toMs }]);
    expect(passView(passes[0], span)).toMatchObject({ clippedStart: true, clippedEnd: true });
  });

  it('follows a satellite to its decay, and no further', async () => {
    const orbit = new Orbit(FALLING);
    let lastMs = START_MS;
    while (orbit.ecefKmAt(lastMs + 100)) lastMs += 100;
    const site = { ...siteBelow(FALLING, lastMs, -10), heightM: -400 };

    const passes = await passesOf(FALLING, site, { fromMs: START_MS, toMs: lastMs + 30 * DAY_MS });
    expect(Math.abs(passes.at(-1).setMs - lastMs)).toBeLessThan(100);
    expect(
      await passesOf(FALLING, site, { fromMs: lastMs + HOUR_MS, toMs: lastMs + DAY_MS }),
    ).toEqual([]);
  });

  it('keeps the passes near the epoch when the span starts before SGP4 can reach', async () => {
    const site = siteBelow(FALLING, START_MS, 10);
    const span = { fromMs: START_MS - 60 * DAY_MS, toMs: START_MS + HOUR_MS };

    expect(new Orbit(FALLING).temeAt(span.fromMs)).toBeNull();
    expect(Math.abs((await passesOf(FALLING, site, span)).at(-1).peakMs - START_MS)).toBeLessThan(
      1000,
    );
  });
});

it('shows angles to a thousandth of a degree, and north as 0', () => {
  const pass = {
    satelliteId: 5,
    riseMs: START_MS + 1,
    peakMs: START_MS + 60_000,
    setMs: START_MS + 120_500,
    peakElevationDeg: 45.67891,
    riseAzimuthDeg: 359.9999,
    setAzimuthDeg: 100.0004,
  };
  expect(passView(pass, DAY)).toEqual({
    satelliteId: 5,
    rise: '2022-06-17T00:00:00.001Z',
    peak: '2022-06-17T00:01:00.000Z',
    set: '2022-06-17T00:02:00.500Z',
    peakElevationDeg: 45.679,
    riseAzimuthDeg: 0,
    setAzimuthDeg: 100,
    clippedStart: false,
    clippedEnd: false,
  });
});
