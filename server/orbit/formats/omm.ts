// The keywords of an Orbit Mean-Elements Message (CCSDS 502.0), whatever syntax carried them.
import { alpha5ToNumber } from 'satellite.js';
import { tryParseDecimal } from '../../common/decimal.ts';
import { foldName } from '../../common/text.ts';
import { DAY_MS, formatTime, tryParseTime } from '../../common/time.ts';
import type { ElementSet } from '../element-set.ts';
import {
  describeForeignEphemeris,
  describeImpossibleValue,
  type ElementRecord,
} from './element-record.ts';

export interface OmmField {
  /** As `keywordOf` spells it. */
  readonly keyword: string;
  readonly value: string;
  readonly unit?: string;
}

type Fields = ReadonlyMap<string, OmmField>;

/** What SGP4 takes for granted. CelesTrak's JSON and CSV leave these out. */
const PREMISES = [
  { keyword: 'MEAN_ELEMENT_THEORY', wanted: 'SGP4', form: /^(?:SGP\/)?S[GD]P4(?:\/SDP4)?$/i },
  { keyword: 'REF_FRAME', wanted: 'TEME', form: /^TEME(?:[ _]OF[ _]DATE)?$/i },
  { keyword: 'TIME_SYSTEM', wanted: 'UTC', form: /^UTC$/i },
  { keyword: 'CENTER_NAME', wanted: 'EARTH', form: /^EARTH$/i },
];

const KEYWORDS = new Map(
  [
    ...PREMISES.map(({ keyword }) => keyword),
    'OBJECT_NAME',
    'NORAD_CAT_ID',
    'EPHEMERIS_TYPE',
    'EPOCH',
    'MEAN_MOTION',
    'ECCENTRICITY',
    'INCLINATION',
    'RA_OF_ASC_NODE',
    'ARG_OF_PERICENTER',
    'MEAN_ANOMALY',
    'BSTAR',
  ].map((keyword) => [foldName(keyword), keyword]),
);

/** A table that has passed through floating point adds the `.0`. */
const CATALOGUE_NUMBER = /^0*([1-9]\d{0,8})(?:[.,]0+)?$/;
const ALPHA_5 = /^[A-HJ-NP-Z]\d{4}$/i;
const DAY_OF_YEAR = /^(\d{4})-(\d{3})(?=T)/i;
const CLOCK_WITH_SECONDS = /[T ]\d\d:\d\d:\d\d/i;

class BadMessage extends Error {}

/** The standard's spelling of a keyword that we use; undefined for any other name. */
export function keywordOf(name: string): string | undefined {
  return KEYWORDS.get(foldName(name));
}

/** `keywordOf` for a file that repeats the same few names many thousands of times. */
export function keywordFinder(): typeof keywordOf {
  const known = new Map<string, string | undefined>();
  return (name) => {
    if (!known.has(name)) known.set(name, keywordOf(name));
    return known.get(name);
  };
}

/** @param line Where the message begins. */
export function ommRecord(fields: readonly OmmField[], line: number): ElementRecord {
  try {
    return elementSetOf(byKeyword(fields));
  } catch (error) {
    if (error instanceof BadMessage) return { line, reason: error.message };
    throw error;
  }
}

function byKeyword(fields: readonly OmmField[]): Fields {
  const map = new Map<string, OmmField>();
  for (const field of fields) {
    if (field.value === '') continue;
    if (map.has(field.keyword)) throw new BadMessage(`${field.keyword} is given twice`);
    map.set(field.keyword, field);
  }
  return map;
}

function elementSetOf(fields: Fields): ElementSet {
  checkPremises(fields);

  const set = {
    id: idOf(required(fields, 'NORAD_CAT_ID').value),
    name: fields.get('OBJECT_NAME')?.value.normalize() ?? null,
    epochMs: epochMsOf(required(fields, 'EPOCH').value),
    meanMotionRevPerDay: numberOf(fields, 'MEAN_MOTION', 'rev/day'),
    eccentricity: numberOf(fields, 'ECCENTRICITY'),
    inclinationDeg: numberOf(fields, 'INCLINATION', 'deg'),
    raanDeg: numberOf(fields, 'RA_OF_ASC_NODE', 'deg'),
    argOfPerigeeDeg: numberOf(fields, 'ARG_OF_PERICENTER', 'deg'),
    meanAnomalyDeg: numberOf(fields, 'MEAN_ANOMALY', 'deg'),
    bstarPerEarthRadius: numberOf(fields, 'BSTAR', '1/ER'),
  };
  const impossible = describeImpossibleValue(set);
  if (impossible) throw new BadMessage(impossible);
  return set;
}

function checkPremises(fields: Fields): void {
  for (const { keyword, wanted, form } of PREMISES) {
    const value = fields.get(keyword)?.value ?? wanted;
    if (!form.test(value)) throw new BadMessage(`${keyword} is "${value}", not ${wanted}`);
  }
  const foreign = describeForeignEphemeris(fields.get('EPHEMERIS_TYPE')?.value ?? '');
  if (foreign) throw new BadMessage(foreign);
}

function required(fields: Fields, keyword: string): OmmField {
  const field = fields.get(keyword);
  if (!field) throw new BadMessage(`${keyword} is missing`);
  return field;
}

function numberOf(fields: Fields, keyword: string, wantedUnit?: string): number {
  const { value, unit } = required(fields, keyword);
  if (unit && wantedUnit && foldName(unit) !== foldName(wantedUnit)) {
    throw new BadMessage(`${keyword} is in ${unit}, not in ${wantedUnit}`);
  }

  const number = tryParseDecimal(value);
  if (number === null) throw new BadMessage(`${keyword} "${value}" is not a number`);
  return number;
}

function idOf(text: string): number {
  if (ALPHA_5.test(text)) return alpha5ToNumber(text.toUpperCase());

  const digits = CATALOGUE_NUMBER.exec(text)?.[1];
  if (!digits) throw new BadMessage(`NORAD_CAT_ID "${text}" is not a number from 1 to 999999999`);
  return Number(digits);
}

function epochMsOf(text: string): number {
  const epochMs = tryParseTime(text.replace(DAY_OF_YEAR, calendarDateOf));
  if (epochMs !== null && CLOCK_WITH_SECONDS.test(text)) return epochMs;

  throw new BadMessage(
    `EPOCH "${text}" is not a full ISO 8601 time such as 2022-06-17T18:30:05.123456; ` +
      'if a spreadsheet rewrote it, use the file as it was downloaded',
  );
}

/** A day that its year does not have is left as it is, and so refused. */
function calendarDateOf(text: string, year: string, day: string): string {
  const date = formatTime(Date.UTC(Number(year), 0) + (Number(day) - 1) * DAY_MS).slice(0, 10);
  return date.startsWith(year) ? date : text;
}
