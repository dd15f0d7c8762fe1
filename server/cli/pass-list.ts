// Prints passes part by part, as they are found, so that no list is too long to hold.
import { once } from 'node:events';
import type { PassView } from '../coverage/pass-view.ts';
import type { Format } from './output.ts';

interface Layout {
  readonly opening: string;
  readonly separator: string;
  readonly closing: string;
  readonly row: (pass: PassView) => string;
}

const COLUMNS = [
  'satelliteId',
  'rise',
  'peak',
  'set',
  'peakElevationDeg',
  'riseAzimuthDeg',
  'setAzimuthDeg',
  'clippedStart',
  'clippedEnd',
] as const;
const TIME_COLUMNS: readonly string[] = ['rise', 'peak', 'set'];
const TIME_WIDTH = '2022-06-17T00:00:00.000Z'.length;

// A pass holds only numbers, times and flags, so no cell needs quotes, and all widths are known.
const LAYOUTS: Readonly<Record<Format, Layout>> = {
  json: {
    opening: '{\n  "passes": [',
    separator: ',',
    closing: '\n  ]\n}\n',
    row: (pass) => `\n${JSON.stringify(pass, null, 2)}`.replaceAll('\n', '\n    '),
  },
  csv: {
    opening: `${COLUMNS.join(',')}\n`,
    separator: '',
    closing: '',
    row: (pass) => `${COLUMNS.map((column) => pass[column]).join(',')}\n`,
  },
  table: {
    opening: tableLine(COLUMNS.map((name) => name.padEnd(widthOf(name)))),
    separator: '',
    closing: '',
    row: (pass) => tableLine(COLUMNS.map((column) => tableCell(column, pass[column]))),
  },
};

/** Waits for a slow reader, and stops asking for parts once the reader has gone. */
export async function printPasses(
  format: Format,
  parts: AsyncIterable<readonly PassView[]>,
): Promise<void> {
  const { opening, separator, closing, row } = LAYOUTS[format];
  let isFirst = true;

  for await (const passes of parts) {
    const text = (isFirst ? opening : separator) + passes.map(row).join(separator);
    isFirst = false;
    if (!(await write(text))) return;
  }
  await write(isFirst ? opening + closing : closing);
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

function tableCell(column: string, value: string | number | boolean): string {
  if (typeof value !== 'number') return String(value).padEnd(widthOf(column));
  return value.toFixed(column.endsWith('Deg') ? 3 : 0).padStart(widthOf(column));
}

function tableLine(cells: readonly string[]): string {
  return `${cells.join('  ').trimEnd()}\n`;
}
