// Where satellites stand in a site's sky. Geometric, as the passes are: no refraction.
import type { SubChordDescription } from '../../../server/api/stream/protocol.ts';
import { type Compass, compassAt, KM_M, positionOver, RAD_PER_DEG } from '../../globe/geodesy.ts';
import { type Direction, Mask } from '../../globe/mask.ts';
import type { Vector } from '../../globe/vector.ts';

type Site = Pick<SubChordDescription, 'latDeg' | 'lonDeg' | 'heightM' | 'maskDeg'>;

export interface Sighting extends Direction {
  readonly satelliteId: number;
  readonly rangeKm: number;
  /** At or above the mask. */
  readonly isInView: boolean;
}

export class SiteSky {
  readonly mask: Mask;
  readonly #originKm: Vector;
  readonly #compass: Compass;

  constructor(site: Site) {
    this.mask = new Mask(site.maskDeg);
    this.#originKm = positionOver(site, site.heightM / KM_M);
    this.#compass = compassAt(site);
  }

  /** The satellites above the horizon. @param ecefKm x, y and z of each; NaN where it has none. */
  sight(satellites: readonly { readonly id: number }[], ecefKm: Float64Array): Sighting[] {
    const { east, north, up } = this.#compass;
    const sightings: Sighting[] = [];
    for (let index = 0; index < satellites.length; index++) {
      const upKm = this.#alongKm(up, ecefKm, index);
      if (!(upKm >= 0)) continue;

      const eastKm = this.#alongKm(east, ecefKm, index);
      const northKm = this.#alongKm(north, ecefKm, index);
      const levelKm = Math.sqrt(eastKm ** 2 + northKm ** 2);
      const azimuthDeg = (Math.atan2(eastKm, northKm) / RAD_PER_DEG + 360) % 360;
      const elevationDeg = Math.atan2(upKm, levelKm) / RAD_PER_DEG;
      const rangeKm = Math.sqrt(levelKm ** 2 + upKm ** 2);
      const isInView = elevationDeg >= this.mask.elevationDegAt(azimuthDeg);
      const satelliteId = satellites[index].id;
      sightings.push({ satelliteId, azimuthDeg, elevationDeg, rangeKm, isInView });
    }
    return sightings;
  }

  #alongKm(axis: Vector, ecefKm: Float64Array, index: number): number {
    const originKm = this.#originKm;
    return (
      axis.x * (ecefKm[3 * index] - originKm.x) +
      axis.y * (ecefKm[3 * index + 1] - originKm.y) +
      axis.z * (ecefKm[3 * index + 2] - originKm.z)
    );
  }
}
