// Where satellites stand in a site's sky. Geometric, as the passes are: no refraction.
import type { SubChordDescription } from '../../../server/api/stream/protocol.ts';

const RAD_PER_DEG = Math.PI / 180;
const WGS84_RADIUS_KM = 6378.137;
const WGS84_ECCENTRICITY_SQUARED = 0.00669437999014;

type Site = Pick<SubChordDescription, 'latDeg' | 'lonDeg' | 'heightM' | 'maskDeg'>;
type Vector = readonly [x: number, y: number, z: number];

export interface Direction {
  /** Clockwise from north. */
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
}

export interface Sighting extends Direction {
  readonly satelliteId: number;
  readonly rangeKm: number;
  /** At or above the mask. */
  readonly isInView: boolean;
}

/** In order of azimuth, with one more at each end so that no side has to wrap at north. */
function cornersOf(mask: Site['maskDeg']): Direction[] {
  const points = typeof mask === 'number' ? [{ azimuthDeg: 0, elevationDeg: mask }] : mask;
  const oneTurn = [...new Map(points.map((at) => [at.azimuthDeg % 360, at.elevationDeg]))]
    .map(([azimuthDeg, elevationDeg]) => ({ azimuthDeg, elevationDeg }))
    .sort((first, second) => first.azimuthDeg - second.azimuthDeg);

  const [first, last] = [oneTurn[0], oneTurn[oneTurn.length - 1]];
  return [
    { ...last, azimuthDeg: last.azimuthDeg - 360 },
    ...oneTurn,
    { ...first, azimuthDeg: first.azimuthDeg + 360 },
  ];
}

export class SiteSky {
  readonly #originKm: Vector;
  readonly #east: Vector;
  readonly #north: Vector;
  readonly #up: Vector;
  readonly #corners: readonly Direction[];

  constructor({ latDeg, lonDeg, heightM, maskDeg }: Site) {
    const [sinLat, cosLat] = [Math.sin(latDeg * RAD_PER_DEG), Math.cos(latDeg * RAD_PER_DEG)];
    const [sinLon, cosLon] = [Math.sin(lonDeg * RAD_PER_DEG), Math.cos(lonDeg * RAD_PER_DEG)];
    const normalKm = WGS84_RADIUS_KM / Math.sqrt(1 - WGS84_ECCENTRICITY_SQUARED * sinLat ** 2);
    const fromAxisKm = (normalKm + heightM / 1000) * cosLat;
    const zKm = (normalKm * (1 - WGS84_ECCENTRICITY_SQUARED) + heightM / 1000) * sinLat;

    this.#originKm = [fromAxisKm * cosLon, fromAxisKm * sinLon, zKm];
    this.#east = [-sinLon, cosLon, 0];
    this.#north = [-sinLat * cosLon, -sinLat * sinLon, cosLat];
    this.#up = [cosLat * cosLon, cosLat * sinLon, sinLat];
    this.#corners = cornersOf(maskDeg);
  }

  /** @param azimuthDeg From 0 up to 360. */
  maskDegAt(azimuthDeg: number): number {
    // A surveyed skyline can have thousands of corners.
    let [before, after] = [0, this.#corners.length - 1];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (this.#corners[middle].azimuthDeg <= azimuthDeg) before = middle;
      else after = middle;
    }

    const [from, to] = [this.#corners[before], this.#corners[after]];
    const share = (azimuthDeg - from.azimuthDeg) / (to.azimuthDeg - from.azimuthDeg);
    return from.elevationDeg + share * (to.elevationDeg - from.elevationDeg);
  }

  /** The mask all the way round, at every corner and every few degrees between. */
  outline(stepDeg: number): Direction[] {
    const steps = Array.from({ length: 360 / stepDeg }, (_, step) => step * stepDeg);
    return [...steps, ...this.#corners.slice(1, -1).map(({ azimuthDeg }) => azimuthDeg)]
      .sort((first, second) => first - second)
      .map((azimuthDeg) => ({ azimuthDeg, elevationDeg: this.maskDegAt(azimuthDeg) }));
  }

  /** The satellites above the horizon. @param ecefKm x, y and z of each; NaN where it has none. */
  sight(satellites: readonly { readonly id: number }[], ecefKm: Float64Array): Sighting[] {
    const sightings: Sighting[] = [];
    for (let index = 0; index < satellites.length; index++) {
      const upKm = this.#alongKm(this.#up, ecefKm, index);
      if (!(upKm >= 0)) continue;

      const eastKm = this.#alongKm(this.#east, ecefKm, index);
      const northKm = this.#alongKm(this.#north, ecefKm, index);
      const levelKm = Math.sqrt(eastKm ** 2 + northKm ** 2);
      const azimuthDeg = (Math.atan2(eastKm, northKm) / RAD_PER_DEG + 360) % 360;
      const elevationDeg = Math.atan2(upKm, levelKm) / RAD_PER_DEG;
      const rangeKm = Math.sqrt(levelKm ** 2 + upKm ** 2);
      const isInView = elevationDeg >= this.maskDegAt(azimuthDeg);
      const satelliteId = satellites[index].id;
      sightings.push({ satelliteId, azimuthDeg, elevationDeg, rangeKm, isInView });
    }
    return sightings;
  }

  #alongKm(axis: Vector, ecefKm: Float64Array, index: number): number {
    const originKm = this.#originKm;
    return (
      axis[0] * (ecefKm[3 * index] - originKm[0]) +
      axis[1] * (ecefKm[3 * index + 1] - originKm[1]) +
      axis[2] * (ecefKm[3 * index + 2] - originKm[2])
    );
  }
}
