// OMM as CSV. A spreadsheet saves what it displays, so this is the format that loses digits.
import { InputError } from '../../common/errors.ts';
import { type Row, readTable } from '../../common/table.ts';
import type { Warn } from '../../common/warn.ts';
import type { ElementRecord } from './element-record.ts';
import { keywordOf, ommRecord } from './omm.ts';

const MEAN_MOTION_HEADING = /^mean[_ -]?motion$/i;
/** Providers write a `T` and microseconds. Half a second is nearly 4 km. */
const SPREADSHEET_EPOCH = /^[\d-]+ \d\d:\d\d:\d\d(?:[.,]\d\d?)?$/;

/** No provider's column looks like this in every row. */
const ROUNDED_COLUMNS = [
  { keyword: 'EPOCH', form: /:\d\d(?:[.,]\d\d?)?(?:Z|\+00:00)?$/i },
  { keyword: 'MEAN_MOTION', form: /^\d+(?:[.,]\d{1,5})?$/ },
  { keyword: 'ECCENTRICITY', form: /^0[.,]\d{2,4}$/ },
  { keyword: 'BSTAR', form: /^-?(?:\d[.,]\d\dE[+-]\d\d|0[.,]\d{2,4})$/ },
  ...['INCLINATION', 'RA_OF_ASC_NODE', 'ARG_OF_PERICENTER', 'MEAN_ANOMALY'].map((keyword) => ({
    keyword,
    form: /^\d+(?:[.,]\d\d?)?$/,
  })),
];

export function readCsvRecords(text: string, source: string, warn: Warn): ElementRecord[] {
  const table = readTable(text, source, (cells) =>
    cells.some((cell) => MEAN_MOTION_HEADING.test(cell)),
  );
  if (!table) throw new InputError(`${source}: the CSV header must stand above the records`);

  const keywords = table.header.cells.map(keywordOf);
  const width = table.header.cells.findLastIndex((heading) => heading !== '') + 1;
  const records = table.rows.map((row) => recordOf(row, keywords, width));

  const usedRows = table.rows.filter((_, index) => 'id' in records[index]);
  const rounded = roundedKeywords(usedRows, keywords);
  if (rounded.length > 0) {
    warn(
      `${source}: ${rounded.join(', ')} may have been rounded, as spreadsheets do, which moves ` +
        'the satellites; use the file as it was downloaded',
    );
  }
  return records;
}

function recordOf(
  { line, cells, fault }: Row,
  keywords: readonly (string | undefined)[],
  width: number,
): ElementRecord {
  if (fault) return { line, reason: fault };
  if (cells.length < width) {
    return { line, reason: `the row is cut short: it has ${cells.length} of ${width} cells` };
  }

  const epoch = cells[keywords.indexOf('EPOCH')] ?? '';
  if (SPREADSHEET_EPOCH.test(epoch)) {
    const cause = 'has been rounded, as spreadsheets do; use the file as it was downloaded';
    return { line, reason: `EPOCH "${epoch}" ${cause}` };
  }

  const fields = [];
  for (const [index, keyword] of keywords.entries()) {
    if (keyword) fields.push({ keyword, value: cells[index] });
  }
  return ommRecord(fields, line);
}

function roundedKeywords(
  rows: readonly Row[],
  keywords: readonly (string | undefined)[],
): string[] {
  return ROUNDED_COLUMNS.filter(({ keyword, form }) => {
    const index = keywords.indexOf(keyword);
    const isRounded = ({ cells }: Row): boolean => form.test(cells[index]);
    return rows.some(isRounded) && rows.every((row) => isRounded(row) || row.cells[index] === '0');
  }).map(({ keyword }) => keyword);
}
