// A run file is made part by part, each from a bookmark alone, so any thread can make the next.
import type { Database } from 'better-sqlite3';
import { openDatabase } from '../database.ts';
import { END, OPENING, packFrame, type Row } from './frames.ts';
import { RUNS, TABLES, type Table } from './tables.ts';

const MOST_ROWS_PER_FRAME = 5000;
const MOST_TEXT_PER_FRAME = 2 ** 20;

export interface Bookmark {
  readonly frameNumber: number;
  readonly tableIndex: number;
  /** The key of the table's last row so far. */
  readonly after: Row | null;
}

export interface RunFilePart {
  readonly bytes: Uint8Array;
  /** Null after the last part. */
  readonly next: Bookmark | null;
}

/** @param bookmark Null for the first part. */
export function runFilePart(
  databaseFile: string,
  runId: number,
  bookmark: Bookmark | null,
): RunFilePart {
  if (!bookmark) return { bytes: OPENING, next: { frameNumber: 0, tableIndex: 0, after: null } };

  const { frameNumber: number, tableIndex } = bookmark;
  const table = TABLES.at(tableIndex);
  if (!table) return { bytes: packFrame({ number, table: END, rows: [] }), next: null };

  const database = openDatabase(databaseFile, { create: false });
  try {
    const { rows, after } = takeFrame(table, rowsOf(database, runId, table, bookmark.after));
    return {
      bytes: packFrame({ number, table: table.name, rows }),
      next: { frameNumber: number + 1, tableIndex: after ? tableIndex : tableIndex + 1, after },
    };
  } finally {
    database.close();
  }
}

function takeFrame(table: Table, remaining: Iterable<Row>): { rows: Row[]; after: Row | null } {
  const rows: Row[] = [];
  let textLength = 0;

  for (const row of remaining) {
    if (rows.length === MOST_ROWS_PER_FRAME || textLength > MOST_TEXT_PER_FRAME) {
      const last = rows[rows.length - 1];
      return { rows, after: table.key.map((column) => last[table.columns.indexOf(column)]) };
    }
    rows.push(row);
    for (const cell of row) textLength += typeof cell === 'string' ? cell.length : 0;
  }
  return { rows, after: null };
}

function* rowsOf(
  database: Database,
  runId: number,
  table: Table,
  after: Row | null,
): Generator<Row> {
  const { name, columns, key } = table;
  const clauses = [`SELECT ${columns} FROM ${name} WHERE ${table === RUNS ? 'id' : 'run_id'} = ?`];
  if (after) clauses.push(`AND (${key}) > (${key.map(() => '?')})`);
  if (key.length > 0) clauses.push(`ORDER BY ${key}`);

  const select = database.prepare<Row, (Row[number] | Buffer)[]>(clauses.join(' ')).raw();
  for (const row of select.iterate(runId, ...(after ?? []))) {
    yield row.map((cell) => (Buffer.isBuffer(cell) ? cell.toString('base64') : cell));
  }
}
