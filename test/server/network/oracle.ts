// Geometry and shortest paths the slow and obvious way, from SGP4 itself.
import { Orbit } from '../../../server/orbit/orbit.ts';
import { walkerShell } from '../../../server/orbit/walker.ts';
import { START_MS } from '../orbit/samples.ts';

const LIGHT_KM_PER_MS = 299.792458;
const LOWEST_KM = 6378.137 + 80;
const AXES = ['x', 'y', 'z'];

export const SETTINGS = { laserRangeKm: 5400, processingMs: 0.1 };

export function walker(planes, satellitesPerPlane, changes = {}, firstId = 1) {
  const shell = { name: 'W', pattern: 'delta', phasing: 0, firstNodeLonDeg: 0 };
  const orbit = { altitudeKm: 550, inclinationDeg: 53 };
  return walkerShell(
    { ...shell, ...orbit, planes, satellitesPerPlane, ...changes },
    START_MS,
    firstId,
  );
}

export function apartKm(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

/** Those that have a position, by id. */
export function skyAt(sets, timeMs) {
  const states = sets.map((set) => [set.id, new Orbit(set).temeAt(timeMs)?.positionKm]);
  return new Map(states.filter(([, positionKm]) => positionKm));
}

/** How far a link is from being too long or too low. Negative if it is either. */
export function spareKm(a, b, rangeKm) {
  const lengthKm = apartKm(a, b);
  const [radiusA, radiusB] = [a, b].map((point) => Math.hypot(...AXES.map((axis) => point[axis])));
  const alongKm = (radiusA ** 2 - radiusB ** 2 + lengthKm ** 2) / (2 * lengthKm);
  const dipsBetween = alongKm > 0 && alongKm < lengthKm;
  const lowestKm = dipsBetween
    ? Math.sqrt(Math.max(0, radiusA ** 2 - alongKm ** 2))
    : Math.min(radiusA, radiusB);
  return Math.min(rangeKm - lengthKm, lowestKm - LOWEST_KM);
}

export function hopMs(a, b, { processingMs }) {
  return apartKm(a, b) / LIGHT_KM_PER_MS + processingMs;
}

/** Bellman and Ford's method. `linksOf` gives `[neighbour, delayMs]` pairs. */
export function delaysMsFrom(source, linksOf) {
  const delaysMs = new Map([[source, 0]]);
  const changed = new Set([source]);
  for (const at of changed) {
    changed.delete(at);
    for (const [next, delayMs] of linksOf(at)) {
      if (delaysMs.get(at) + delayMs >= (delaysMs.get(next) ?? Infinity)) continue;
      delaysMs.set(next, delaysMs.get(at) + delayMs);
      changed.add(next);
    }
  }
  return delaysMs;
}

/** The size of the largest piece, if every possible link were made. */
export function largestPossible(sky, rangeKm) {
  const left = new Set(sky.keys());
  let largest = 0;
  for (const first of left) {
    const piece = [first];
    left.delete(first);
    for (const at of piece) {
      const seen = [...left].filter((other) => spareKm(sky.get(at), sky.get(other), rangeKm) >= 0);
      for (const other of seen) left.delete(other);
      piece.push(...seen);
    }
    largest = Math.max(largest, piece.length);
  }
  return largest;
}
