// How every command prints: data on standard output, everything else on standard error.

import { Option } from 'commander';
import type { TextTable } from '../analysis/report/numbers.ts';
import { type Cell, csvLines } from '../common/csv.ts';

export type Format = 'table' | 'json' | 'csv';
export type { Cell };

/** One result in two shapes: a document for JSON, and rows for a table or CSV. */
export interface Report<Column extends string> {
  readonly document: unknown;
  readonly columns: readonly Column[];
  readonly rows: readonly Readonly<Partial<Record<Column, Cell>>>[];
}

export function formatOption(): Option {
  return new Option('--format <format>', 'how to print the result')
    .choices(['table', 'json', 'csv'])
    .default('table');
}

export function print<Column extends string>(format: Format, report: Report<Column>): void {
  if (format === 'json') {
    process.stdout.write(`${JSON.stringify(report.document, null, 2)}\n`);
    return;
  }
  const rows = report.rows.map((row) => report.columns.map((column) => row[column]));
  const { columns } = report;
  process.stdout.write(format === 'csv' ? csvLines([columns, ...rows]) : asTable(columns, rows));
}

export function printTextTable({ columns, rows }: TextTable): void {
  process.stdout.write(asTable(columns, rows));
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}

/** Users' text must not be able to drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD');
}

function asTable(columns: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const padded = columns.map((heading, index) => {
    const cells = rows.map((row) => row[index]);
    return padColumn(heading, cells);
  });
  let table = '';
  for (let line = 0; line <= rows.length; line++) {
    const cells = padded.map((column) => column[line]);
    table += `${cells.join('  ').trimEnd()}\n`;
  }
  return table;
}

/** The heading and the cells at one width, with numbers lined up on the decimal point. */
function padColumn(heading: string, cells: Cell[]): string[] {
  const numbers = cells.filter((cell) => typeof cell === 'number');
  const decimals = numbers.reduce((most, value) => Math.max(most, decimalsOf(value)), 0);
  const texts = [heading, ...cells].map((cell) =>
    typeof cell === 'number' ? cell.toFixed(decimals) : printable(String(cell ?? '-')),
  );
  const width = texts.reduce((most, text) => Math.max(most, text.length), 0);
  return texts.map((text) => (numbers.length > 0 ? text.padStart(width) : text.padEnd(width)));
}

function decimalsOf(value: number): number {
  const [, fraction] = value.toFixed(6).split('.');
  return fraction?.replace(/0+$/, '').length ?? 0;
}
