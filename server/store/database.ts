// Opens a database file: refuses what is not ours, and brings what is up to today's format.
import { mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError, messageOf } from '../common/errors.ts';
import { MIGRATIONS } from './migrations.ts';

/** "SkyC" in ASCII. */
const APPLICATION_ID = 0x536b7943;
/** Long enough to wait for another process to write the largest run. */
export const BUSY_TIMEOUT_MS = 60_000;

export interface OpenOptions {
  /** Whether a missing database is made, or is an error. */
  readonly create: boolean;
}

interface Identity {
  readonly applicationId: number;
  readonly version: number;
  readonly tables: number;
  readonly pages: number;
  readonly hasJournal: 0 | 1;
}

export function openDatabase(file: string, { create }: OpenOptions): Database {
  let database: Database | undefined;
  try {
    const version = versionOf(file);
    if (version === 0 && !create) throw new InputError(`${file}: there is no database here yet`);

    mkdirSync(path.dirname(file), { recursive: true });
    database = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS });
    if (version < MIGRATIONS.length) migrate(database);
    useWriteAheadLog(database);
    database.pragma('synchronous = FULL');
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof InputError) throw error;
    if (hasCode(error, 'SQLITE_NOTADB')) throw notOurs(file);
    throw new InputError(`${file}: cannot open the database: ${messageOf(error)}`);
  }
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Sqlite.SqliteError && error.code === code;
}

function notOurs(file: string): InputError {
  return new InputError(`${file} is not a Skychord database, and was left as it is`);
}

/** The format of the file, 0 if it holds nothing. Only reads, so a refused file stays untouched. */
function versionOf(file: string): number {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return 0;
  if (!stats.isFile()) throw new InputError(`${file} is not a file, so it cannot be a database`);

  const { applicationId, version, tables, pages, hasJournal } = identify(file);
  // SQLite takes a file of one byte for an empty database.
  if (pages === 0 && stats.size > 0) throw notOurs(file);
  if (applicationId === 0 && version === 0 && tables === 0) return 0;
  if (applicationId !== APPLICATION_ID) throw notOurs(file);
  if (version > MIGRATIONS.length) {
    throw new InputError(
      `${file} was written by a newer Skychord (format ${version}; this one reads up to ` +
        `${MIGRATIONS.length}), and was left as it is`,
    );
  }
  if (version === 1 && !hasJournal) {
    throw new InputError(
      `${file} was written by a development version of Skychord whose recordings cannot be read, ` +
        'and was left as it is; move or delete it, or name another database with --db',
    );
  }
  return version;
}

function identify(file: string): Identity {
  const database = new Sqlite(file, { readonly: true, timeout: BUSY_TIMEOUT_MS });
  try {
    const [identity] = database
      .prepare<[], Identity>(
        `SELECT application_id AS applicationId, user_version AS version, page_count AS pages,
           (SELECT count(*) FROM sqlite_schema) AS tables,
           EXISTS (SELECT 1 FROM sqlite_schema WHERE name = 'journal_volumes') AS hasJournal
         FROM pragma_application_id, pragma_user_version, pragma_page_count`,
      )
      .all();
    return identity;
  } finally {
    database.close();
  }
}

function migrate(database: Database): void {
  const applySteps = database.transaction(() => {
    // Read again under the write lock: another process may have been quicker.
    const version = Number(database.pragma('user_version', { simple: true }));
    if (version >= MIGRATIONS.length) return;

    for (const step of MIGRATIONS.slice(version)) database.exec(step);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${MIGRATIONS.length}`);
  });
  applySteps.immediate();
}

/** When two processes switch a new file at once, SQLite fails one of them instead of waiting. */
function useWriteAheadLog(database: Database): void {
  const deadlineMs = Date.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (!hasCode(error, 'SQLITE_BUSY') || Date.now() > deadlineMs) throw error;
    }
  }
}
