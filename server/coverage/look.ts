// Where a satellite stands in a site's sky. Geometric: the atmosphere's refraction is left out.
import { RAD_PER_DEG, wrapDeg } from '../orbit/angles.ts';
import { type EcefKm, type Site, siteEcefKm } from '../orbit/frames.ts';

interface Direction {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A site's position and local axes, worked out once for many looks. */
export class Horizon {
  readonly originKm: EcefKm;
  /** The ellipsoid's normal, a unit vector in the Earth-fixed frame. */
  readonly up: Direction;
  readonly east: Direction;
  readonly north: Direction;

  constructor(site: Site) {
    const sinLat = Math.sin(site.latDeg * RAD_PER_DEG);
    const cosLat = Math.cos(site.latDeg * RAD_PER_DEG);
    const sinLon = Math.sin(site.lonDeg * RAD_PER_DEG);
    const cosLon = Math.cos(site.lonDeg * RAD_PER_DEG);

    this.originKm = siteEcefKm(site);
    this.up = { x: cosLat * cosLon, y: cosLat * sinLon, z: sinLat };
    this.east = { x: -sinLon, y: cosLon, z: 0 };
    this.north = { x: -sinLat * cosLon, y: -sinLat * sinLon, z: cosLat };
  }

  elevationDeg(satellite: EcefKm): number {
    const eastKm = this.#alongKm(this.east, satellite);
    const northKm = this.#alongKm(this.north, satellite);
    const upKm = this.#alongKm(this.up, satellite);
    return Math.atan2(upKm, Math.hypot(eastKm, northKm)) / RAD_PER_DEG;
  }

  /** Clockwise from north. */
  azimuthDeg(satellite: EcefKm): number {
    const eastKm = this.#alongKm(this.east, satellite);
    const northKm = this.#alongKm(this.north, satellite);
    return wrapDeg(Math.atan2(eastKm, northKm) / RAD_PER_DEG);
  }

  #alongKm(axis: Direction, satellite: EcefKm): number {
    const { x, y, z } = this.originKm;
    return axis.x * (satellite.x - x) + axis.y * (satellite.y - y) + axis.z * (satellite.z - z);
  }
}

export function elevationDeg(site: Site, satellite: EcefKm): number {
  return new Horizon(site).elevationDeg(satellite);
}
