import { geodeticToEcf, gstime } from 'satellite.js';
import { DAY_MS } from '../common/time.ts';
import { RAD_PER_DEG } from './angles.ts';

const UNIX_EPOCH_JULIAN_DAY = 2_440_587.5;

declare const frame: unique symbol;

/** The tag exists only for the compiler, which then refuses one frame or unit for another. */
interface Vector<Frame extends string> {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly [frame]?: Frame;
}

/** True equator, mean equinox: the frame of SGP4, which does not turn with the Earth. */
export type TemeKm = Vector<'TEME, km'>;
export type TemeKmS = Vector<'TEME, km/s'>;
/** Earth-centred and Earth-fixed. */
export type EcefKm = Vector<'ECEF, km'>;

/** A place on the ground, in WGS 84 geodetic coordinates. */
export interface Site {
  readonly latDeg: number;
  readonly lonDeg: number;
  readonly heightM: number;
}

export function siteEcefKm(site: Site): EcefKm {
  return geodeticToEcf({
    latitude: site.latDeg * RAD_PER_DEG,
    longitude: site.lonDeg * RAD_PER_DEG,
    height: site.heightM / 1000,
  });
}

/** Takes UT1 as UTC and leaves out polar motion: both need tables that go out of date. */
export function temeToEcefKm(position: TemeKm, timeMs: number): EcefKm {
  const siderealRad = gstime(timeMs / DAY_MS + UNIX_EPOCH_JULIAN_DAY);
  const cos = Math.cos(siderealRad);
  const sin = Math.sin(siderealRad);
  return {
    x: position.x * cos + position.y * sin,
    y: position.y * cos - position.x * sin,
    z: position.z,
  };
}
