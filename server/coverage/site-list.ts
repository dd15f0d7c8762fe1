// A CSV file of sites. A bad row is an error, because a site that is missing would mislead.
import { parseLatitudeDeg, parseLongitudeDeg } from '../common/coordinates.ts';
import { describeDoubtfulNumber, doubtfulMarkIn, tryParseDecimal } from '../common/decimal.ts';
import { InputError } from '../common/errors.ts';
import { type Row, readTable } from '../common/table.ts';
import { readTextFile, sourceNameOf } from '../common/text.ts';
import { type Warn, warnOnConsole } from '../common/warn.ts';
import type { Site } from '../orbit/frames.ts';
import { type Mask, parseMask } from './mask.ts';
import {
  type Column,
  isSiteHeader,
  METRES_PER_UNIT,
  SECONDS_PER_UNIT,
  type SiteColumns,
  siteColumnsOf,
} from './site-columns.ts';

export interface ListedSite extends Site {
  readonly name: string;
  /** Null where the list leaves it to the command. */
  readonly mask: Mask | null;
  readonly minDurationS: number | null;
}

interface Quantity {
  readonly unit: string;
  readonly sizes: ReadonlyMap<string, number>;
  readonly least: number;
  readonly most: number;
}

interface Layout {
  readonly source: string;
  readonly columns: SiteColumns;
  /** The one that the coordinates use. */
  readonly decimalMark: string;
}

const HEIGHT: Quantity = { unit: 'm', sizes: METRES_PER_UNIT, least: -500, most: 20_000 };
const DURATION: Quantity = { unit: 's', sizes: SECONDS_PER_UNIT, least: 0, most: 86_400 };
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|average):?$/i;
const TRAILING_UNIT = /(?<=[\d\s])[a-z]+$/i;

export function readSites(file: string, warn: Warn = warnOnConsole): ListedSite[] {
  const source = sourceNameOf(file);
  const text = readTextFile(file, warn);
  if (text.trim() === '') throw new InputError(`${source}: the file is empty`);

  const table = readTable(text, source, isSiteHeader);
  if (!table) {
    throw new InputError(
      `${source}: no header names a latitude and a longitude; begin with name,latDeg,lonDeg`,
    );
  }
  const { header, rows } = table;
  const place = `${source}, line ${header.line}`;
  if (rows.length === 0) throw new InputError(`${place}: there are no sites below the header`);

  const columns = siteColumnsOf(header.cells, place, warn);
  checkUnitsAreClear(columns, rows, place, warn);

  const hasCommas = rows.some((row) => cellOf(row, columns.latitude).includes(','));
  return rows.map((row) => siteOf(row, { source, columns, decimalMark: hasCommas ? ',' : '.' }));
}

function checkUnitsAreClear(
  { height, mask, minDuration }: SiteColumns,
  rows: readonly Row[],
  place: string,
  warn: Warn,
): void {
  const bareNumbers = (column: Column | undefined): number[] =>
    column?.unit ? [] : rows.flatMap((row) => tryParseDecimal(cellOf(row, column)) ?? []);

  const heights = bareNumbers(height);
  if (height && heights.some((value) => value !== 0)) {
    const mayBeMask = /elev/i.test(height.heading) && !mask;
    if (mayBeMask && heights.every((value) => value >= 0 && value < 90)) {
      throw new InputError(
        `${place}: "${height.heading}" may be a height or a mask; name it heightM or maskDeg`,
      );
    }
    warn(
      `${place}: "${height.heading}" is read as metres; to be sure, name it heightM or heightFt`,
    );
  }
  if (minDuration && bareNumbers(minDuration).some((value) => value !== 0)) {
    warn(`${place}: "${minDuration.heading}" is read as seconds; to be sure, name it minDurationS`);
  }
}

function siteOf(row: Row, { source, columns, decimalMark }: Layout): ListedSite {
  const place = `${source}, line ${row.line}`;
  if (row.fault) throw new InputError(`${place}: ${row.fault}`);

  const name = cellOf(row, columns.name).normalize();
  if (SUMMARY.test(name)) {
    throw new InputError(`${place}: "${name}" looks like a summary row; remove it, or rename it`);
  }

  const optional = <Value>(
    column: Column | undefined,
    parse: (text: string, place: string, unit?: string) => Value,
  ): Value | null => {
    const text = cellOf(row, column);
    return column && text ? parse(text, `${place}: ${column.heading}`, column.unit) : null;
  };
  const measure = (column: Column | undefined, quantity: Quantity): number | null =>
    optional(column, (text, cell, unit) => parseMeasure(text, cell, quantity, unit, decimalMark));

  const [latitude, longitude] = [cellOf(row, columns.latitude), cellOf(row, columns.longitude)];
  if (!latitude || !longitude) {
    throw new InputError(`${place}: there is no ${latitude ? 'longitude' : 'latitude'}`);
  }
  const latDeg = parseLatitudeDeg(latitude, place);
  const lonDeg = parseLongitudeDeg(longitude, place);

  return {
    name: name || `${latDeg}, ${lonDeg}`,
    latDeg,
    lonDeg,
    heightM: measure(columns.height, HEIGHT) ?? 0,
    mask: optional(columns.mask, parseMaskCell),
    minDurationS: measure(columns.minDuration, DURATION),
  };
}

function cellOf(row: Row, column: Column | undefined): string {
  return column ? (row.cells[column.index] ?? '') : '';
}

function parseMaskCell(text: string, place: string): Mask {
  return parseMask(String(tryParseDecimal(text.replace(/\s*°$/, '')) ?? text), place);
}

function parseMeasure(
  text: string,
  place: string,
  { unit, sizes, least, most }: Quantity,
  columnUnit: string | undefined,
  decimalMark: string,
): number {
  const digits = text.replace(TRAILING_UNIT, '');
  const cellUnit = text.slice(digits.length).toLowerCase();
  const size = sizes.get(cellUnit || columnUnit || unit);
  const value = tryParseDecimal(digits);

  if (value === null || size === undefined) {
    throw new InputError(`${place}: "${text}" is not a number such as 12.5 or 12.5 ${unit}`);
  }
  if (columnUnit && sizes.get(columnUnit) !== size) {
    throw new InputError(`${place}: "${text}" is in another unit than its heading`);
  }
  if ((doubtfulMarkIn(digits) ?? decimalMark) !== decimalMark) {
    throw new InputError(`${place}: ${describeDoubtfulNumber(digits)}`);
  }
  if (value * size < least || value * size > most) {
    throw new InputError(`${place}: "${text}" is not between ${least} and ${most} ${unit}`);
  }
  return value * size;
}
