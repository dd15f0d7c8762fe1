import { expect, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { Horizon } from '../../../server/coverage/look.ts';
import { dopplerShiftHz, observe } from '../../../server/coverage/observation.ts';
import { readCatalogue } from '../../../server/orbit/catalogue.ts';
import { Orbit } from '../../../server/orbit/orbit.ts';
import reference from './fixtures/observations.json' with { type: 'json' };

const START_MS = Date.UTC(2022, 5, 17);
const horizon = new Horizon({ latDeg: 41.3874, lonDeg: 2.1686, heightM: 12 });
const { elementSets } = readCatalogue(packagePath('tle/starlink-2022-06-17.tle'));
const orbitOf = (id) => new Orbit(elementSets.find((set) => set.id === id));

test('pointing, range and range rate agree with Skyfield, and sunlight with PyEphem', () => {
  expect(new Set(reference.map((row) => row.at(-1)))).toEqual(new Set([true, false]));

  for (const [id, seconds, azimuthDeg, elevationDeg, rangeKm, rateKmS, sunlit] of reference) {
    const seen = observe(orbitOf(id), horizon, START_MS + 1000 * seconds);
    expect(Math.abs(seen.azimuthDeg - azimuthDeg)).toBeLessThan(0.0001);
    expect(Math.abs(seen.elevationDeg - elevationDeg)).toBeLessThan(0.0001);
    expect(Math.abs(seen.rangeKm - rangeKm)).toBeLessThan(0.001);
    expect(Math.abs(seen.rangeRateKmS - rateKmS)).toBeLessThan(0.00001);
    expect(seen.sunlit).toBe(sunlit);
  }
});

test('the Doppler shift is the number of wavelengths by which the range shrinks in a second', () => {
  const [id, seconds] = reference[0];
  const at = (offsetMs) => observe(orbitOf(id), horizon, START_MS + 1000 * seconds + offsetMs);
  const wavelengthKm = 299_792.458 / 437e6;

  const cycles = (at(-500).rangeKm - at(500).rangeKm) / wavelengthKm;
  expect(Math.abs(dopplerShiftHz(at(0), 437e6) - cycles)).toBeLessThan(1);
});
