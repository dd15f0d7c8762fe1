// An instant is a number of milliseconds since 1970-01-01T00:00Z, and may have a fraction.
import { InputError } from './errors.ts';

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** From `fromMs`, inclusive, to `toMs`, exclusive. */
export interface TimeSpan {
  readonly fromMs: number;
  readonly toMs: number;
}

const DATE = String.raw`(?<date>\d{4}-\d\d-\d\d)`;
const CLOCK = String.raw`(?<clock>\d\d:\d\d)(?::(?<seconds>\d\d)(?:[.,](?<fraction>\d+))?)?`;
const OFFSET = String.raw`(?<sign>[+-])(?<hours>[01]\d|2[0-3])(?::?(?<minutes>[0-5]\d))?`;
const ISO_TIME = new RegExp(`^${DATE}(?:[T ]${CLOCK} ?(?:Z|UTC|${OFFSET})?)?$`, 'i');

/** Reads ISO 8601, taking a time without a zone as UTC. Null if the text is no such time. */
export function tryParseTime(text: string): number | null {
  const parts = ISO_TIME.exec(text.trim())?.groups;
  if (!parts) return null;

  const { date, clock = '00:00', seconds = '00', fraction = '' } = parts;
  const wholeSeconds = `${date}T${clock}:${seconds}.000Z`;
  const wholeMs = Date.parse(wholeSeconds);
  // Date.parse rolls 30 February over into March; the round trip catches that.
  if (Number.isNaN(wholeMs) || formatTime(wholeMs) !== wholeSeconds) return null;

  const { sign, hours = '0', minutes = '0' } = parts;
  const offsetMs =
    (sign === '-' ? -1 : 1) * (Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS);
  return wholeMs + Number(`0.${fraction}0e3`) - offsetMs;
}

export function describeBadTime(text: string): string {
  return `"${text}" is not an ISO 8601 time such as 2022-06-17T18:30:00Z`;
}

/** @param place Where the text came from, for the error message: an option or a field. */
export function parseTime(text: string, place: string): number {
  const timeMs = tryParseTime(text);
  if (timeMs === null) throw new InputError(`${place}: ${describeBadTime(text)}`);
  return timeMs;
}

/** UTC with `Z` and milliseconds. */
export function formatTime(timeMs: number): string {
  return new Date(Math.round(timeMs)).toISOString();
}
