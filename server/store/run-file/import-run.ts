// A file is checked whole before the database is opened, and then written in one transaction.
import Sqlite, { type Database } from 'better-sqlite3';
import type { z } from 'zod';
import { InputError } from '../../common/errors.ts';
import type { RunInput } from '../../twin/run-result.ts';
import { spanOf } from '../../twin/scenario.ts';
import { excessOf } from '../../twin/schema/workload.ts';
import { openDatabase } from '../database.ts';
import { type Frame, framesOf, type Row, refusal, Unpacker } from './frames.ts';
import { inputRowSchema, resultRowSchemas, runRowSchema } from './row-schemas.ts';
import { BYTE_COLUMNS, INPUTS, RESULTS, RUNS, TABLES, type Table } from './tables.ts';

/** No hash equals it, so a file's results never stand in for a run that this Skychord is asked for. */
const FINGERPRINT = 'imported';

interface Heading extends RunInput {
  readonly createdMs: number;
  readonly branchMs: number | null;
}

/** Returns the id of the new run. @param source What to call the file in a refusal. */
export function importRun(databaseFile: string, content: Uint8Array, source: string): number {
  const file = Buffer.from(content.buffer, content.byteOffset, content.length);
  const heading = checkFile(file, source);

  const database = openDatabase(databaseFile, { create: true });
  const write = database.transaction(() => {
    const runId = insertRun(database, heading);
    for (const frame of framesOf(file, source, new Unpacker(file.length))) {
      const table = tableOf(frame, source);
      if (table !== RUNS) insertRows(database, runId, table, frame.rows);
    }
    return runId;
  });

  try {
    return write.immediate();
  } catch (error) {
    if (error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_CONSTRAINT')) {
      throw refusal(source, `is damaged: ${error.message}`);
    }
    throw error;
  } finally {
    database.close();
  }
}

function checkFile(file: Buffer, source: string): Heading {
  const unpacker = new Unpacker(file.length);
  const frames = framesOf(file, source, unpacker);

  const onlyRow = <Value>(table: Table, schema: z.ZodType<Value>): Value => {
    const next = frames.next();
    if (next.done || next.value.table !== table.name || next.value.rows.length !== 1) {
      throw refusal(source, `is damaged: it lacks ${table.name}`);
    }
    return checkRow(next.value.rows[0], schema, table, source);
  };

  const [createdMs, branchMs] = onlyRow(RUNS, runRowSchema);
  const input = onlyRow(INPUTS, inputRowSchema(unpacker));
  checkInput(input, source);
  const schemas = resultRowSchemas(input, unpacker);
  onlyRow(RESULTS, schemas[RESULTS.name]);

  const unseen = new Set(TABLES.filter(({ key }) => key.length > 0));
  for (const frame of frames) {
    const table = tableOf(frame, source);
    if (table.key.length === 0) throw refusal(source, `is damaged: it has ${table.name} twice`);
    for (const row of frame.rows) checkRow(row, schemas[table.name], table, source);
    unseen.delete(table);
  }

  const [missing] = unseen;
  if (missing) throw refusal(source, `is damaged: it lacks ${missing.name}`);
  return { ...input, createdMs, branchMs };
}

function checkInput({ scenario, elementSets }: RunInput, source: string): void {
  // Its work is done, so only its size counts, which every reader has to hold.
  const idle = {
    ...scenario,
    durationS: 0,
    faults: [],
    traffic: { ...scenario.traffic, lookups: 0 },
  };
  const excess = excessOf(idle, elementSets.length);
  if (excess) throw refusal(source, `is past a limit: ${excess.message}`);

  try {
    spanOf(scenario);
  } catch (error) {
    throw error instanceof InputError ? refusal(source, `is damaged: ${error.message}`) : error;
  }
}

function tableOf(frame: Frame, source: string): Table {
  const table = TABLES.find(({ name }) => name === frame.table);
  if (!table) throw refusal(source, `is damaged: frame ${frame.number} is of no known table`);
  return table;
}

function checkRow<Value>(row: Row, schema: z.ZodType<Value>, table: Table, source: string): Value {
  const checked = schema.safeParse(row);
  if (checked.success) return checked.data;

  const [{ path, message }] = checked.error.issues;
  const [column, ...inside] = path;
  const place = [table.name, table.columns[Number(column)] ?? [], ...inside].flat().join('.');
  throw refusal(source, `is damaged: ${place}: ${message}`);
}

function insertRun(database: Database, heading: Heading): number {
  const { scenario, elementSets, createdMs, branchMs } = heading;
  const { lastInsertRowid } = database
    .prepare(
      `INSERT INTO runs (name, status, progress, created_ms, from_ms, to_ms, satellite_count,
         fingerprint, branch_ms)
       VALUES (?, 'done', 1, ?, :fromMs, :toMs, ?, ?, ?)`,
    )
    .run(scenario.name, createdMs, elementSets.length, FINGERPRINT, branchMs, spanOf(scenario));
  return Number(lastInsertRowid);
}

function insertRows(database: Database, runId: number, table: Table, rows: readonly Row[]): void {
  const { name, columns } = table;
  const insert = database.prepare(
    `INSERT INTO ${name} (run_id, ${columns}) VALUES (?, ${columns.map(() => '?')})`,
  );
  const storedOf = (cell: Row[number], index: number): Row[number] | Buffer =>
    BYTE_COLUMNS.has(columns[index]) ? Buffer.from(String(cell), 'base64') : cell;

  for (const row of rows) insert.run(runId, ...row.map(storedOf));
}
