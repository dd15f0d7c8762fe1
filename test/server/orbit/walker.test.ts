import { eciToGeodetic, gstime } from 'satellite.js';
import { expect, test } from 'vitest';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { findShells } from '../../../server/orbit/planes.ts';
import { sourceSchema } from '../../../server/orbit/source-schema.ts';
import { walkerShell } from '../../../server/orbit/walker.ts';

const EPOCH_MS = Date.UTC(2026, 0, 1, 7);
const shellOf = (walker) => walkerShell(sourceSchema.parse({ walker }).walker, EPOCH_MS, 1);
const turnDeg = (angleDeg) => (Math.round(angleDeg * 1000) / 1000 + 720) % 360;

test("the dissertation's 32 × 64 is still one shell of 32 planes a week on", () => {
  const sets = shellOf({ planes: 32, satellitesPerPlane: 64, inclinationDeg: 53, altitudeKm: 550 });
  const [shell, ...others] = findShells(sets, EPOCH_MS + 7 * 86_400_000);

  expect(others).toEqual([]);
  expect(shell.planes.map(({ satelliteIds }) => satelliteIds.length)).toEqual(Array(32).fill(64));
  expect(shell.altitudeKm).toBeCloseTo(550, 1);
  expect(shell.inclinationDeg).toBeCloseTo(53, 3);
});

test.each([
  // Galileo's 56°: 24/3/1 has planes 120° apart, slots 45° apart, and a step of 15° between planes.
  ['delta', [0, 0, 120, 240], [0, 45, 15, 30]],
  ['star', [0, 0, 60, 120], [0, 45, 15, 30]],
])('a %s of 24/3/1 has its nodes and phases in place', (pattern, nodesDeg, phasesDeg) => {
  const design = { planes: 3, satellitesPerPlane: 8, inclinationDeg: 56, altitudeKm: 23_222 };
  const sets = shellOf({ ...design, pattern, phasing: 1 });
  const picked = [0, 1, 8, 16].map((index) => sets[index]);

  expect(picked.map(({ raanDeg }) => turnDeg(raanDeg - sets[0].raanDeg))).toEqual(nodesDeg);
  expect(picked.map(({ meanAnomalyDeg }) => turnDeg(meanAnomalyDeg))).toEqual(phasesDeg);
  expect(picked[2]).toMatchObject({ id: 9, name: 'WALKER-2-1' });
});

test('a geostationary layer stays over the longitudes that it was given', () => {
  const design = { planes: 1, satellitesPerPlane: 3, inclinationDeg: 0, altitudeKm: 35_786 };
  const nextDayMs = EPOCH_MS + 30 * 3_600_000;

  for (const [index, set] of shellOf({ ...design, firstNodeLonDeg: -100 }).entries()) {
    const { positionKm } = new Orbit(set).temeAt(nextDayMs);
    const { longitude } = eciToGeodetic(positionKm, gstime(new Date(nextDayMs)));
    expect(Math.abs((longitude * 180) / Math.PI - [-100, 20, 140][index])).toBeLessThan(0.1);
  }
});
