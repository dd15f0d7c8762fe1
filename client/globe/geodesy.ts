// The WGS 84 ellipsoid.
import type { GroundPoint } from '../state/view.ts';
import { lengthOf, scaled, type Vector } from './vector.ts';

export const RAD_PER_DEG = Math.PI / 180;
export const EQUATOR_KM = 6378.137;
export const POLE_KM = 6356.752314;
export const KM_PER_DEG = EQUATOR_KM * RAD_PER_DEG;
export const KM_M = 1000;

const ECCENTRICITY_SQUARED = 1 - (POLE_KM / EQUATOR_KM) ** 2;

export interface Compass {
  readonly east: Vector;
  readonly north: Vector;
  readonly up: Vector;
}

export function compassAt({ latDeg, lonDeg }: GroundPoint): Compass {
  const [sinLat, cosLat] = [Math.sin(latDeg * RAD_PER_DEG), Math.cos(latDeg * RAD_PER_DEG)];
  const [sinLon, cosLon] = [Math.sin(lonDeg * RAD_PER_DEG), Math.cos(lonDeg * RAD_PER_DEG)];
  return {
    east: { x: -sinLon, y: cosLon, z: 0 },
    north: { x: -sinLat * cosLon, y: -sinLat * sinLon, z: cosLat },
    up: { x: cosLat * cosLon, y: cosLat * sinLon, z: sinLat },
  };
}

export function positionOver(point: GroundPoint, heightKm = 0): Vector {
  const { up } = compassAt(point);
  const normalKm = EQUATOR_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * up.z ** 2);
  return {
    x: (normalKm + heightKm) * up.x,
    y: (normalKm + heightKm) * up.y,
    z: (normalKm * (1 - ECCENTRICITY_SQUARED) + heightKm) * up.z,
  };
}

/** Good to a hundred metres, without the usual iteration. */
export function latitudeRadOf(x: number, y: number, z: number): number {
  const acrossSquared = x * x + y * y;
  const squeeze = 1 - (ECCENTRICITY_SQUARED * EQUATOR_KM) / Math.sqrt(acrossSquared + z * z);
  return Math.atan(z / (Math.sqrt(acrossSquared) * squeeze));
}

export function groundUnder({ x, y, z }: Vector): GroundPoint {
  return { latDeg: latitudeRadOf(x, y, z) / RAD_PER_DEG, lonDeg: Math.atan2(y, x) / RAD_PER_DEG };
}

/** In this space the Earth is the unit sphere. */
export function toRoundSpace({ x, y, z }: Vector): Vector {
  return { x: x / EQUATOR_KM, y: y / EQUATOR_KM, z: z / POLE_KM };
}

export function fromRoundSpace({ x, y, z }: Vector): Vector {
  return { x: x * EQUATOR_KM, y: y * EQUATOR_KM, z: z * POLE_KM };
}

/** Where the ground is, in a direction from the Earth's centre. */
export function groundTowards(direction: Vector): Vector {
  return scaled(direction, 1 / lengthOf(toRoundSpace(direction)));
}

/** The same longitude, from -180 to 180. */
export function wrapLonDeg(lonDeg: number): number {
  return lonDeg - 360 * Math.round(lonDeg / 360);
}
