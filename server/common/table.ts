// CSV as people and spreadsheets save it: any separator, a title, comments and blank rows.
import { createRequire } from 'node:module';
import { InputError } from './errors.ts';
import { foldName } from './text.ts';

export interface Row {
  /** Where the row begins, counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Why the cells cannot be matched with the headings. */
  readonly fault?: string;
}

export interface Table {
  readonly header: Row;
  readonly rows: readonly Row[];
}

type IsHeader = (cells: readonly string[]) => boolean;

const SEPARATORS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE_HEADER = 200;
/** Or the fence of a Markdown code block. `#1` begins a name. */
const COMMENT_MARK = /^\s*"?(?:#(?!\d)|\/\/|```)/;

/** Null if no line is a header. The text's lines must end in `\n`. */
export function readTable(text: string, source: string, isHeader: IsHeader): Table | null {
  const lines = text.split('\n');
  const found = findHeader(lines, isHeader);
  if (!found) return null;

  const { header, separator } = found;
  const body = lines.map((line, index) =>
    index < header.line || COMMENT_MARK.test(line) ? '' : line,
  );
  const headings = header.cells.map(foldName).join();
  const rows: Row[] = [];

  for (const row of splitRows(body, separator)) {
    if (!row.fault && row.cells.every((cell) => cell === '')) continue;

    // Files that were joined together repeat their header.
    if (!isHeader(row.cells)) rows.push(withWidthChecked(row, header, separator));
    else if (row.cells.map(foldName).join() !== headings) {
      throw new InputError(`${source}, line ${row.line}: a second header names other columns`);
    }
  }
  return { header, rows };
}

function findHeader(
  lines: readonly string[],
  isHeader: IsHeader,
): { header: Row; separator: string } | undefined {
  let commented: { header: Row; separator: string } | undefined;

  for (const [index, line] of lines.slice(0, MOST_LINES_ABOVE_HEADER).entries()) {
    for (const separator of SEPARATORS.filter((mark) => line.includes(mark))) {
      const [{ cells }] = splitRows([line], separator);
      if (!isHeader(cells)) continue;

      const found = { header: { line: index + 1, cells }, separator };
      if (!COMMENT_MARK.test(line)) return found;
      commented = found;
    }
  }
  // Some tools write the header as a comment, but a comment may also describe the real one.
  return commented;
}

function withWidthChecked(row: Row, header: Row, separator: string): Row {
  const width = header.cells.length;
  // A quote that lacks its partner swallows the rows up to the next quote.
  if (row.cells.some((cell) => cell.includes('\n') && cell.split(separator).length >= width)) {
    return { ...row, fault: 'a quote is not closed, so this row runs into the next' };
  }

  // One empty cell is what a separator at the end of the line leaves.
  const endsInSeparator = row.cells.length === width + 1 && row.cells[width] === '';
  const named = header.cells.findLastIndex((heading) => heading !== '') + 1;
  const overflows = row.cells.length > named && row.cells.slice(named).some((cell) => cell !== '');
  if (!overflows && (row.cells.length <= width || endsInSeparator)) return row;

  const hint = separator === ',' ? '; quote any cell that holds a comma, a decimal comma too' : '';
  return { ...row, fault: `${row.cells.length} cells under ${named} headings${hint}` };
}

function splitRows(lines: readonly string[], separator: string): Row[] {
  // Without quotes there is nothing to parse, and a catalogue is read several times as fast.
  if (lines.some((line) => line.includes('"'))) return parseRows(lines, separator);
  return lines.map((line, index) => ({
    line: index + 1,
    cells: line.split(separator).map((cell) => cell.trim()),
  }));
}

function parseRows(lines: readonly string[], separator: string): Row[] {
  const csv: typeof import('csv-parse/sync') = createRequire(import.meta.url)('csv-parse/sync');
  const rows: Row[] = [];
  let line = 1;

  try {
    csv.parse(lines.join('\n'), {
      delimiter: separator,
      record_delimiter: '\n',
      ltrim: true,
      relax_column_count: true,
      // The seconds of 41°23'24"N.
      relax_quotes: true,
      on_record: (cells, context) => {
        rows.push({ line, cells: cells.map((cell) => cell.trim()) });
        line = context.lines + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof csv.CsvError)) throw error;
    rows.push({ line, cells: [], fault: 'a quote is not closed, so the rest cannot be read' });
  }
  return rows;
}
