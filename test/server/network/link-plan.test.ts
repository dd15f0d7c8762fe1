import { describe, expect, test } from 'vitest';
import { Random } from '../../../server/common/random.ts';
import { HOUR_MS, MINUTE_MS } from '../../../server/common/time.ts';
import { LaserMesh } from '../../../server/network/laser-mesh.ts';
import { findShells } from '../../../server/orbit/planes.ts';
import { bundled, FALLING, madeUp, START_MS } from '../orbit/samples.ts';
import { apartKm, largestPossible, SETTINGS, skyAt, spareKm, walker } from './oracle.ts';

/** When lasers are pointed for: the middle of a period. */
const POINTED_MS = START_MS + MINUTE_MS;
const INTERPOLATION_KM = 0.5;

const starlink = bundled('starlink');
const onePlane = findShells(starlink, START_MS)[0].planes[0].satelliteIds;
const geo = walker(1, 3, { altitudeKm: 35_786, inclinationDeg: 0 }, 900_001);

function scattered(count) {
  const random = new Random(count, 'orbits');
  return Array.from({ length: count }, (_, index) =>
    madeUp({
      id: index + 1,
      meanMotionRevPerDay: 12 + 3.5 * random.fraction(),
      inclinationDeg: 110 * random.fraction(),
      raanDeg: 360 * random.fraction(),
      meanAnomalyDeg: 360 * random.fraction(),
    }),
  );
}

function nearestOf(ids, to, sky) {
  const distanceKm = (id) => apartKm(sky.get(id), sky.get(to));
  return ids.reduce((best, id) => (distanceKm(id) < distanceKm(best) ? id : best));
}

describe.each([
  ['Starlink', starlink, 5400, 2],
  ['one real plane', starlink.filter(({ id }) => onePlane.includes(id)), 5400, 40],
  ['OneWeb', bundled('oneweb'), 5400, 8],
  ['Iridium', bundled('iridium-next'), 5400, 40],
  ['a Walker star', walker(6, 11, { pattern: 'star', inclinationDeg: 86 }), 5400, 40],
  ['planes too sparse to be rings', walker(5, 5, { phasing: 1 }), 5400, 200],
  ['three geostationary satellites over a plane', [...walker(1, 20), ...geo], 75_000, 40],
  ['geostationary satellites out of range', [...walker(1, 20), ...geo], 5400, 10],
  ['a crowd with no shell', scattered(150), 3500, 40],
  ['a few with no shell', scattered(14), 5400, 300],
  ['two that meet now and then', [madeUp(), madeUp({ id: 2, raanDeg: 70 })], 5400, 300],
  ['one satellite', [madeUp()], 5400, 2],
])('%s', (_name, sets, laserRangeKm, moments) => {
  test('has only possible links, and is as whole as geometry allows', () => {
    const mesh = new LaserMesh(sets, { ...SETTINGS, laserRangeKm });
    for (let moment = 0; moment < moments; moment++) {
      const timeMs = START_MS + Math.round((moment * 7.01 * HOUR_MS) / moments);
      const sky = skyAt(sets, timeMs);
      const sparesKm = [...sky].flatMap(([id, positionKm]) =>
        mesh.neighboursOf(id, timeMs).map((to) => spareKm(positionKm, sky.get(to), laserRangeKm)),
      );

      expect(sparesKm.filter((spare) => spare < -INTERPOLATION_KM)).toEqual([]);
      expect(mesh.largestGroup(timeMs).size).toBe(largestPossible(sky, laserRangeKm));
    }
  }, 60_000);
});

test('a full plane is a ring and nothing more', () => {
  const mesh = new LaserMesh(walker(1, 24), SETTINGS);
  for (let id = 1; id <= 24; id++) {
    const expected = [(id % 24) + 1, ((id + 22) % 24) + 1];
    expect(new Set(mesh.neighboursOf(id, START_MS))).toEqual(new Set(expected));
  }
});

test('each satellite of a star links to the nearest in adjacent planes, but not over the seam', () => {
  const sets = walker(6, 11, { pattern: 'star', inclinationDeg: 86, altitudeKm: 780, phasing: 2 });
  const mesh = new LaserMesh(sets, SETTINGS);
  const sky = skyAt(sets, POINTED_MS);
  const planeOf = (id) => Math.floor((id - 1) / 11);

  for (const id of sky.keys()) {
    const neighbours = mesh.neighboursOf(id, POINTED_MS);
    for (const side of [planeOf(id) - 1, planeOf(id) + 1]) {
      const others = [...sky.keys()].filter((other) => planeOf(other) === side);
      if (others.length > 0) expect(neighbours).toContain(nearestOf(others, id, sky));
    }
    expect(neighbours.filter((other) => Math.abs(planeOf(other) - planeOf(id)) > 1)).toEqual([]);
  }
});

test('a smaller shell, and a satellite in none, link to the nearest of the larger', () => {
  const large = walker(24, 22);
  const small = walker(8, 12, { inclinationDeg: 70, altitudeKm: 600 }, 1001);
  const stray = madeUp({ id: 2001, inclinationDeg: 30, meanMotionRevPerDay: 15.6 });
  const sets = [stray, ...small, ...large];
  const mesh = new LaserMesh(sets, SETTINGS);
  const sky = skyAt(sets, POINTED_MS);
  const idsOf = (some) => some.map(({ id }) => id);

  for (const { id } of small) {
    expect(mesh.neighboursOf(id, POINTED_MS)).toContain(nearestOf(idsOf(large), id, sky));
  }
  const inShells = idsOf([...small, ...large]);
  const distanceKm = (id) => apartKm(sky.get(id), sky.get(stray.id));
  const nearestThree = inShells.sort((a, b) => distanceKm(a) - distanceKm(b)).slice(0, 3);
  expect(new Set(mesh.neighboursOf(stray.id, POINTED_MS))).toEqual(new Set(nearestThree));
});

test('a satellite that has decayed has no links', () => {
  const mesh = new LaserMesh([FALLING, ...walker(12, 12, {}, 2)], SETTINGS);
  expect(mesh.path(FALLING.id, 2, START_MS)).not.toBeNull();

  const laterMs = START_MS + 48 * HOUR_MS;
  expect(mesh.neighboursOf(FALLING.id, laterMs)).toEqual([]);
  expect(mesh.path(FALLING.id, 2, laterMs)).toBeNull();
  expect(mesh.largestGroup(laterMs).size).toBe(144);
});
