// The options that say where a site is and how much of the sky it can use.
import { InputError } from '../common/errors.ts';
import type { Site } from '../orbit/frames.ts';

/** Stricter than `Number`, which reads "" as 0 and "0x10" as 16. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function parseSite(text: string): Site {
  const parts = text.split(',');
  if (parts.length < 2 || parts.length > 3) {
    const form = 'LAT,LON or LAT,LON,HEIGHT_M with decimal points, such as -33.92,18.42,25';
    throw new InputError(`--site: "${text}" is not ${form}`);
  }

  const [latitude, longitude, height = '0'] = parts;
  return {
    latDeg: parseBetween(latitude, '--site: the latitude', -90, 90),
    lonDeg: parseBetween(longitude, '--site: the longitude', -180, 360),
    heightM: parseBetween(height, '--site: the height in metres', -500, 20_000),
  };
}

export function parseMaskDeg(text: string): number {
  const maskDeg = parseBetween(text, '--mask: the elevation', 0, 90);
  if (maskDeg === 90) throw new InputError('--mask: the elevation must be below 90');
  return maskDeg;
}

function parseBetween(text: string, label: string, least: number, most: number): number {
  // Coordinates copied from a typeset page have a true minus sign.
  const plain = text.trim().replace('\u2212', '-');
  if (!DECIMAL.test(plain)) throw new InputError(`${label} "${text}" is not a decimal number`);

  const value = Number(plain);
  if (value < least || value > most) {
    throw new InputError(`${label} ${plain} is not between ${least} and ${most}`);
  }
  return value;
}
