import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | boolean | null | undefined;

/** A spreadsheet would run such text as a formula, and some trim it first. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@])/;

/** Each row ends in a line feed. Negative numbers stay numbers. */
export function csvLines(rows: (readonly Cell[])[]): string {
  return stringify(rows, {
    cast: {
      boolean: String,
      string: (text) => (FORMULA_START.test(text) ? `'${text}` : text),
    },
    // Where the separator is a semicolon or a tab, what follows one would begin a cell.
    quoted_match: /[;\t]/,
  });
}
