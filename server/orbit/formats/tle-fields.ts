// The columns of the two lines of a TLE. They are counted from 1, as in the format's definition.
import { alpha5ToNumber } from 'satellite.js';
import { DAY_MS } from '../../common/time.ts';
import type { ElementSet } from '../element-set.ts';
import {
  describeForeignEphemeris,
  describeImpossibleValue,
  type ElementRecord,
} from './element-record.ts';

export interface SourceLine {
  /** In the file, counted from 1. */
  readonly number: number;
  readonly text: string;
}

const LINE_LENGTH = 69;
/** Blanks between fields. A shifted line keeps its checksum, but not these. */
const BLANK_COLUMNS: Readonly<Record<string, readonly number[]>> = {
  1: [2, 9, 18, 33, 44, 53, 62],
  2: [2, 8, 17, 26, 34, 43, 52],
};
const EPHEMERIS_TYPE_COLUMN = 63;
/** Two-digit years count from the first satellite. */
const FIRST_YEAR = 1957;
const MINUS_CODE = '-'.charCodeAt(0);
const BLANK_CODE = ' '.charCodeAt(0);
const POINT_CODE = '.'.charCodeAt(0);
const ZERO_CODE = '0'.charCodeAt(0);

const CATALOGUE_NUMBER = /^(?: *\d+|[A-HJ-NP-Z]\d{4})$/i;
const SIGNED_DECIMAL = /^ *[+-]?\d*\.\d+ *$/;
const DIGITS = /^ *\d+$/;
/** ` 12345-4` is 0.12345e-4. Also in use: a blank for a plus, and `87000-10`. */
const DRAG_TERM = /^([ +-]?)([ \d]{5})([ +-]\d|-\d\d| {2})$/;

class BadLine extends Error {
  readonly line: number;

  constructor(line: SourceLine, reason: string) {
    super(reason);
    this.line = line.number;
  }
}

export function parseTle(
  name: string | null,
  first: SourceLine,
  second: SourceLine,
  acceptBadChecksums: boolean,
): ElementRecord {
  try {
    checkLine(first, acceptBadChecksums);
    checkLine(second, acceptBadChecksums);
    return elementSetOf(name, first, second);
  } catch (error) {
    if (error instanceof BadLine) return { line: error.line, reason: error.message };
    throw error;
  }
}

function elementSetOf(name: string | null, first: SourceLine, second: SourceLine): ElementSet {
  const foreign = describeForeignEphemeris(first.text[EPHEMERIS_TYPE_COLUMN - 1]);
  if (foreign) throw new BadLine(first, foreign);

  const id = idOf(first);
  const secondId = idOf(second);
  if (id !== secondId) {
    throw new BadLine(second, `TLE line 2 is of satellite ${secondId}, but line 1 is of ${id}`);
  }

  const set = {
    id,
    name,
    epochMs: epochMsOf(first),
    meanMotionRevPerDay: decimal(second, 53, 63, 'mean motion'),
    eccentricity: Number(field(second, 27, 33, 'eccentricity', DIGITS)) / 1e7,
    inclinationDeg: decimal(second, 9, 16, 'inclination'),
    raanDeg: decimal(second, 18, 25, 'right ascension of the node'),
    argOfPerigeeDeg: decimal(second, 35, 42, 'argument of perigee'),
    meanAnomalyDeg: decimal(second, 44, 51, 'mean anomaly'),
    bstarPerEarthRadius: dragTermOf(first),
  };
  const impossible = describeImpossibleValue(set);
  if (impossible) throw new BadLine(second, impossible);
  return set;
}

function checkLine(line: SourceLine, acceptBadChecksums: boolean): void {
  checkLayout(line, acceptBadChecksums ? LINE_LENGTH - 1 : LINE_LENGTH);
  if (!acceptBadChecksums) checkChecksum(line);
}

function checkLayout(line: SourceLine, shortest: number): void {
  const { text } = line;
  // Some tools keep notes of their own after a blank at the end.
  if (text.length < shortest || text.charAt(LINE_LENGTH).trim() !== '') {
    const length = `${text.length} characters instead of ${LINE_LENGTH}`;
    const cause = text.length < shortest ? ': it is cut short or has lost spaces' : '';
    throw new BadLine(line, `TLE line ${text[0]} has ${length}${cause}`);
  }

  const filled = BLANK_COLUMNS[text[0]].find((column) => text[column - 1] !== ' ');
  if (filled) {
    throw new BadLine(line, `TLE line ${text[0]} is out of line: column ${filled} should be blank`);
  }
}

function checkChecksum(line: SourceLine): void {
  let sum = 0;
  for (let index = 0; index < LINE_LENGTH - 1; index++) {
    const code = line.text.charCodeAt(index);
    if (code === MINUS_CODE) sum += 1;
    else if (code > ZERO_CODE && code <= ZERO_CODE + 9) sum += code - ZERO_CODE;
  }

  const written = line.text[LINE_LENGTH - 1];
  if (written === String(sum % 10)) return;
  const reason = `TLE line ${line.text[0]} has checksum "${written}", but sums to ${sum % 10}`;
  throw new BadLine(line, reason);
}

function unreadable(line: SourceLine, from: number, to: number, label: string): BadLine {
  const text = line.text.slice(from - 1, to);
  return new BadLine(line, `cannot read the ${label} "${text}" in columns ${from} to ${to}`);
}

function field(line: SourceLine, from: number, to: number, label: string, form: RegExp): string {
  const text = line.text.slice(from - 1, to);
  if (form.test(text)) return text;
  throw unreadable(line, from, to, label);
}

/**
 * Digits with one point among them, and blanks around them. Read in place, because strings and
 * patterns for every field would take most of the time that a large catalogue needs.
 */
function decimal(line: SourceLine, from: number, to: number, label: string): number {
  const { text } = line;
  let start = from - 1;
  let end = to;
  while (start < end && text.charCodeAt(start) === BLANK_CODE) start++;
  while (start < end && text.charCodeAt(end - 1) === BLANK_CODE) end--;

  let digits = 0;
  let divisor = 0;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO_CODE && code <= ZERO_CODE + 9) {
      digits = digits * 10 + code - ZERO_CODE;
      divisor *= 10;
    } else if (code === POINT_CODE && divisor === 0) {
      divisor = 1;
    } else {
      return Number(field(line, from, to, label, SIGNED_DECIMAL));
    }
  }
  if (divisor < 10) throw unreadable(line, from, to, label);
  return digits / divisor;
}

function idOf(line: SourceLine): number {
  const text = field(line, 3, 7, 'catalogue number', CATALOGUE_NUMBER);
  const id = Number(text) || alpha5ToNumber(text.toUpperCase());
  if (id === 0) throw new BadLine(line, 'the catalogue number is 0');
  return id;
}

function epochMsOf(line: SourceLine): number {
  const shortYear = Number(field(line, 19, 20, 'epoch year', DIGITS));
  const year = FIRST_YEAR + ((shortYear + 2000 - FIRST_YEAR) % 100);
  const day = decimal(line, 21, 32, 'epoch day');

  // Sets issued around New Year do run a day over, as day 0 or as day 366 of a common year.
  if (day < 0 || day >= 367) throw new BadLine(line, `the epoch day ${day} is not in a year`);
  return Date.UTC(year, 0, 1) + (day - 1) * DAY_MS;
}

function dragTermOf(line: SourceLine): number {
  const parts = DRAG_TERM.exec(line.text.slice(53, 61));
  if (!parts) throw unreadable(line, 54, 61, 'drag term');

  const digits = Number(parts[2].replaceAll(' ', '0')) * (parts[1] === '-' ? -1 : 1);
  return digits / 10 ** (parts[2].length - Number(parts[3]));
}
