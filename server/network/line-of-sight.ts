import type { TemeKm } from '../orbit/frames.ts';

export const LIGHT_KM_PER_MS = 299.792_458;

const EARTH_RADIUS_KM = 6378.137;
/** Below this height the air scatters a laser. */
const CLEARANCE_KM = 80;

interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Between two points of the same frame. */
export function distanceKm(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

/** Whether a laser can join two satellites: within range, and clear of the Earth and its air. */
export function canLink(a: TemeKm, b: TemeKm, rangeKm: number): boolean {
  const lengthKm = distanceKm(a, b);
  if (lengthKm > rangeKm) return false;

  const towardsCentreKm2 = a.x * (a.x - b.x) + a.y * (a.y - b.y) + a.z * (a.z - b.z);
  const share = lengthKm === 0 ? 0 : Math.min(1, Math.max(0, towardsCentreKm2 / lengthKm ** 2));
  const lowest = {
    x: a.x + share * (b.x - a.x),
    y: a.y + share * (b.y - a.y),
    z: a.z + share * (b.z - a.z),
  };
  return distanceKm(lowest, { x: 0, y: 0, z: 0 }) >= EARTH_RADIUS_KM + CLEARANCE_KM;
}
