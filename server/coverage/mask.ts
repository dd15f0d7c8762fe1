// The lowest elevation at which a site can use a satellite.
import { InputError } from '../common/errors.ts';
import type { Site } from '../orbit/frames.ts';

export interface MaskPoint {
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
}

/**
 * One elevation all round, or a skyline: points in any order, joined by lines that are straight in
 * azimuth and elevation, and that wrap at north.
 */
export type Mask = number | readonly MaskPoint[];

export interface MaskedSite extends Site {
  readonly maskDeg: Mask;
  /** Shorter passes are left out, judged by the part that lies in the span. */
  readonly minDurationS?: number;
}

/** Stricter than `Number`, which reads "" as 0 and "0x10" as 16. */
const DEGREES = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)°?$/;

/**
 * Reads `25` or `AZIMUTH:ELEVATION` pairs such as `0:25 90:40`.
 * @param place Where the text came from, for the error message: an option or a cell.
 */
export function parseMask(text: string, place: string): Mask {
  const degrees = (word: string): number => {
    if (DEGREES.test(word)) return Number.parseFloat(word);
    const form = 'an elevation such as 25, nor AZIMUTH:ELEVATION pairs such as "0:25 90:40.5"';
    throw new InputError(`${place}: "${text}" is neither ${form}`);
  };
  const pointOf = (pair: string): MaskPoint => {
    const [azimuth, ...rest] = pair.split(':');
    return { azimuthDeg: degrees(azimuth), elevationDeg: degrees(rest.join(':')) };
  };

  const tidy = text.trim().replace(/ ?: ?/g, ':');
  const mask = tidy.includes(':') ? tidy.split(/[\s,;]+/).map(pointOf) : degrees(tidy);
  const fault = describeBadMask(mask);
  if (fault) throw new InputError(`${place}: ${fault}`);
  return mask;
}

/** Why this is no mask, or null if it is one. */
export function describeBadMask(mask: Mask): string | null {
  if (typeof mask === 'number') return describeBadElevation(mask);
  if (mask.length === 0) return 'the mask has no points';

  const seen = new Map<number, number>();
  for (const { azimuthDeg, elevationDeg } of mask) {
    if (!(azimuthDeg >= 0 && azimuthDeg <= 360)) {
      return `the azimuth ${azimuthDeg} is not between 0 and 360`;
    }
    const fault = describeBadElevation(elevationDeg);
    if (fault) return fault;

    const direction = azimuthDeg % 360;
    if ((seen.get(direction) ?? elevationDeg) !== elevationDeg) {
      return `the azimuth ${direction} has two elevations; for a wall, set them 0.01° apart`;
    }
    seen.set(direction, elevationDeg);
  }
  return null;
}

function describeBadElevation(elevationDeg: number): string | null {
  if (elevationDeg === 90) return 'the elevation must be below 90';
  if (elevationDeg >= 0 && elevationDeg < 90) return null;
  return `the elevation ${elevationDeg} is not between 0 and 90`;
}

export function lowestDegOf(mask: Mask): number {
  if (typeof mask === 'number') return mask;
  return mask.reduce((lowest, point) => Math.min(lowest, point.elevationDeg), 90);
}
