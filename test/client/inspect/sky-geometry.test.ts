import { expect, test } from 'vitest';
import { SiteSky } from '../../../client/panels/inspect/sky-geometry.ts';
import { nearestTo, pointOf } from '../../../client/panels/inspect/sky-shapes.ts';
import { packagePath } from '../../../server/common/package-path.ts';
import { readCatalogue } from '../../../server/orbit/catalogue.ts';
import { Ephemeris } from '../../../server/orbit/ephemeris.ts';
import reference from '../../server/coverage/fixtures/observations.json' with { type: 'json' };
import { BARCELONA, BOTH_COVERED, passesOf, run } from '../../support/twin.ts';

const START_MS = Date.UTC(2022, 5, 17);

test('look angles and ranges agree with Skyfield', () => {
  const { elementSets } = readCatalogue(packagePath('tle/starlink-2022-06-17.tle'));
  const sky = new SiteSky({ ...BARCELONA, maskDeg: 25 });
  expect(reference.length).toBeGreaterThan(20);

  for (const [id, seconds, azimuthDeg, elevationDeg, rangeKm] of reference) {
    const ephemeris = new Ephemeris(elementSets.filter((set) => set.id === id));
    const [seen] = sky.sight([{ id }], ephemeris.ecefKmAt(START_MS + 1000 * seconds));
    expect(Math.abs(seen.azimuthDeg - azimuthDeg)).toBeLessThan(0.0001);
    expect(Math.abs(seen.elevationDeg - elevationDeg)).toBeLessThan(0.0001);
    expect(Math.abs(seen.rangeKm - rangeKm)).toBeLessThan(0.001);
    expect(seen.isInView).toBe(elevationDeg >= 25);
  }
});

test('a satellite is in view of a skyline just while the run has a pass of it', async () => {
  const maskDeg = [
    { azimuthDeg: 300, elevationDeg: 45 },
    { azimuthDeg: 40, elevationDeg: 5 },
    { azimuthDeg: 170, elevationDeg: 30 },
  ];
  const site = { ...BARCELONA, maskDeg, gateways: 1, sensors: 0 };
  const { elementSets, passes, span } = await run({ ...BOTH_COVERED, subChords: [site] });
  const [sky, ephemeris, all] = [
    new SiteSky(site),
    new Ephemeris(elementSets),
    passesOf(passes[0]),
  ];
  const timesMs = all
    .flatMap(({ riseMs, setMs }) => [riseMs - 50, riseMs + 50, setMs - 50, setMs + 50])
    .filter((timeMs) => timeMs > span.fromMs && timeMs < span.toMs);
  expect(timesMs.length).toBeGreaterThan(40);

  for (const timeMs of timesMs) {
    const inView = sky
      .sight(elementSets, ephemeris.ecefKmAt(timeMs))
      .filter(({ isInView }) => isInView);
    const passing = all.filter(({ riseMs, setMs }) => riseMs <= timeMs && timeMs < setMs);
    expect(inView.map(({ satelliteId }) => satelliteId).sort()).toEqual(
      passing.map(({ satelliteId }) => satelliteId).sort(),
    );
  }
});

test('a satellite with no position is not in the sky', () => {
  const sky = new SiteSky({ latDeg: 0, lonDeg: 0, heightM: 0, maskDeg: 0 });
  const seen = sky.sight(
    [{ id: 1 }, { id: 2 }],
    Float64Array.of(Number.NaN, Number.NaN, Number.NaN, 7000, 0, 0),
  );
  expect(seen).toMatchObject([{ satelliteId: 2, elevationDeg: 90 }]);
});

test('the plot has north up, east to the right and the zenith in the middle', () => {
  const north = { azimuthDeg: 0, elevationDeg: 0 };
  const east = { azimuthDeg: 90, elevationDeg: 45 };
  expect(pointOf(north)).toEqual({ x: 0, y: -100 });
  expect(pointOf(east)).toEqual({ x: 50, y: expect.closeTo(0) });

  expect(nearestTo({ x: 45, y: 5 }, [north, east], 10)).toBe(east);
  expect(nearestTo({ x: 0, y: 0 }, [north, east], 10)).toBeNull();
});
