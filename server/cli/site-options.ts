// The options that say where a site is, how much of the sky it can use, and when.
import { type Command, Option } from 'commander';
import { parseLatitudeDeg, parseLongitudeDeg } from '../common/coordinates.ts';
import { DECIMAL } from '../common/decimal.ts';
import { InputError } from '../common/errors.ts';
import { DAY_MS, formatTime, parseTime, SECOND_MS, type TimeSpan } from '../common/time.ts';
import type { Site } from '../orbit/frames.ts';

/** A longer span is most likely a mistyped year. */
const LONGEST_SPAN_DAYS = 366;

export interface SpanOptions {
  readonly from: string;
  readonly to: string;
}

export function siteOption(): Option {
  const meaning = 'degrees north and east, or such as 33.92S, and metres (WGS 84)';
  return new Option('--site <lat,lon[,heightM]>', meaning);
}

export function maskOption(): Option {
  const meaning = 'the lowest usable elevation, or AZIMUTH:ELEVATION pairs such as "0:25 90:40"';
  return new Option('--mask <deg>', meaning);
}

export function minDurationOption(): Option {
  return new Option('--min-duration <seconds>', 'leave out shorter passes').default('0', '0');
}

export function addSpanOptions(command: Command): Command {
  return command
    .requiredOption('--from <time>', 'the start (ISO 8601; UTC unless it names a zone)')
    .requiredOption('--to <time>', 'the end');
}

export function parseSite(text: string): Site {
  const parts = text.split(',');
  if (parts.length < 2 || parts.length > 3) {
    const form = 'LAT,LON or LAT,LON,HEIGHT_M with decimal points, such as -33.92,18.42,25';
    throw new InputError(`--site: "${text}" is not ${form}`);
  }

  const [latitude, longitude, height = '0'] = parts;
  return {
    latDeg: parseLatitudeDeg(latitude, '--site'),
    lonDeg: parseLongitudeDeg(longitude, '--site'),
    heightM: parseBetween(height, '--site: the height in metres', -500, 20_000),
  };
}

export function parseMinDurationS(text: string): number {
  return parseBetween(text, '--min-duration: the time in seconds', 0, DAY_MS / SECOND_MS);
}

export function parseSpan(options: SpanOptions): TimeSpan {
  const fromMs = Math.round(parseTime(options.from, '--from'));
  const toMs = Math.round(parseTime(options.to, '--to'));

  const to = `--to: ${formatTime(toMs)}`;
  const from = `--from, ${formatTime(fromMs)}`;
  if (toMs <= fromMs) throw new InputError(`${to} is not after ${from}`);
  if (toMs - fromMs > LONGEST_SPAN_DAYS * DAY_MS) {
    throw new InputError(`${to} is more than ${LONGEST_SPAN_DAYS} days after ${from}`);
  }
  return { fromMs, toMs };
}

export function parseBetween(text: string, label: string, least: number, most: number): number {
  // Numbers copied from a typeset page have a true minus sign.
  const plain = text.trim().replace('\u2212', '-');
  if (!DECIMAL.test(plain)) throw new InputError(`${label} "${text}" is not a decimal number`);

  const value = Number(plain);
  if (value < least || value > most) {
    throw new InputError(`${label} ${plain} is not between ${least} and ${most}`);
  }
  return value;
}
