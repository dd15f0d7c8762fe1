// Prints passes part by part, as they are found, so that no list is too long to hold.
import { once } from 'node:events';
import { PASS_COLUMNS } from '../analysis/pass-columns.ts';
import { csvLayout, jsonLayout, type ListLayout, listText } from '../common/list-text.ts';
import type { PassView } from '../coverage/pass-view.ts';
import type { Format } from './output.ts';

const TIME_COLUMNS: readonly string[] = ['rise', 'peak', 'set'];
const TIME_WIDTH = '2022-06-17T00:00:00.000Z'.length;

const LAYOUTS: Readonly<Record<Format, ListLayout<PassView>>> = {
  json: jsonLayout('passes'),
  csv: csvLayout(PASS_COLUMNS),
  // A pass holds only numbers, times and flags, so all widths are known.
  table: {
    opening: tableLine(PASS_COLUMNS.map((name) => name.padEnd(widthOf(name)))),
    separator: '',
    closing: '',
    part: (passes) => passes.map(tableRow).join(''),
  },
};

/** Waits for a slow reader, and stops asking for parts once the reader has gone. */
export async function printPasses(
  format: Format,
  parts: AsyncIterable<readonly PassView[]>,
): Promise<void> {
  for await (const text of listText(LAYOUTS[format], parts)) {
    if (!(await write(text))) return;
  }
}

async function write(text: string): Promise<boolean> {
  try {
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    return true;
  } catch {
    // The program's own listener reports it.
    return false;
  }
}

function widthOf(column: string): number {
  return TIME_COLUMNS.includes(column) ? TIME_WIDTH : column.length;
}

function tableRow(pass: PassView): string {
  return tableLine(PASS_COLUMNS.map((column) => tableCell(column, pass[column])));
}

function tableCell(column: string, value: string | number | boolean): string {
  if (typeof value !== 'number') return String(value).padEnd(widthOf(column));
  return value.toFixed(column.endsWith('Deg') ? 3 : 0).padStart(widthOf(column));
}

function tableLine(cells: readonly string[]): string {
  return `${cells.join('  ').trimEnd()}\n`;
}
