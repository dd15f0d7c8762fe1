// What people type into the form. Each reader throws an InputError rather than guess.
import { parseLatitudeDeg, parseLongitudeDeg } from '../../../server/common/coordinates.ts';
import {
  describeDoubtfulNumber,
  doubtfulMarkIn,
  tryParseDecimal,
} from '../../../server/common/decimal.ts';
import { InputError } from '../../../server/common/errors.ts';
import { DAY_MS, SECOND_MS, tryParseTime } from '../../../server/common/time.ts';

const LONGEST_RUN_DAYS = 366;
const WHOLE_NUMBER = /^(?:\d+|[1-9]\d{0,2}(?:[,.'\s]\d{3})+)$/;
/** What may stand between a latitude and a longitude, the surest first. */
const SEPARATORS = [/[;\t/]/g, /,\s/g, /(?<=[NS])\s*(?=[\d+-])/gi, /\s+/g, /,/g];

/** The value, or else why there is none. */
export function attempt<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function readStartMs(text: string): number {
  if (text.trim().toLowerCase() === 'now') return Math.floor(Date.now() / SECOND_MS) * SECOND_MS;

  const timeMs = tryParseTime(text);
  if (timeMs !== null) return timeMs;
  throw new InputError(`Start: write it like 2022-06-17 18:30, not "${text}"`);
}

export function readDurationS(text: string, unitS: number): number {
  if (doubtfulMarkIn(text) === ',') {
    throw new InputError(`Duration: ${describeDoubtfulNumber(text)}`);
  }
  const count = tryParseDecimal(text);
  if (count === null) throw new InputError(`Duration: "${text}" is not a number`);

  const durationMs = Math.round(count * unitS * SECOND_MS);
  if (durationMs >= SECOND_MS && durationMs <= LONGEST_RUN_DAYS * DAY_MS) {
    return durationMs / SECOND_MS;
  }
  throw new InputError(`Duration: must be from 1 second to ${LONGEST_RUN_DAYS} days`);
}

export function readMaskDeg(text: string, place: string): number {
  const maskDeg = tryParseDecimal(text.replace(/°\s*$/, ''));
  if (maskDeg !== null && maskDeg >= 0 && maskDeg < 90) return maskDeg;
  throw new InputError(`${place}: the mask must be from 0° to below 90°, not "${text}"`);
}

export function readLookups(text: string): number {
  if (WHOLE_NUMBER.test(text.trim())) return Number(text.replace(/\D/g, ''));
  throw new InputError(`Lookups: "${text}" is not a whole number`);
}

/** Parts a latitude from the longitude after it. Null unless there is just one way to do so. */
export function splitCoordinates(text: string): { latitude: string; longitude: string } | null {
  const reads = (read: typeof parseLatitudeDeg, part: string): boolean =>
    typeof attempt(() => read(part, '')) === 'number';
  if (reads(parseLatitudeDeg, text)) return null;

  const pair = text.trim().replace(/^[([](.*)[)\]]$/, '$1');
  for (const separator of SEPARATORS) {
    const ways = [...pair.matchAll(separator)]
      .map(({ 0: mark, index }) => ({
        latitude: pair.slice(0, index).trim(),
        longitude: pair.slice(index + mark.length).trim(),
      }))
      .filter(({ latitude }) => reads(parseLatitudeDeg, latitude))
      .filter(({ longitude }) => reads(parseLongitudeDeg, longitude));
    if (ways.length > 0) return ways.length === 1 ? ways[0] : null;
  }
  return null;
}
