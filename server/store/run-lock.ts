// Whoever has a run under way holds a lock on an empty file beside the database. The system drops
// the lock when that process dies, which no process id can tell: ids are reused, and mean nothing
// across containers. Node has no file locks, so SQLite's are used.
import { existsSync, realpathSync, rmSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { hasCode } from './database.ts';

export class RunLock {
  readonly #file: string;
  #holder: Database | null = null;

  constructor(databaseFile: string, runId: number) {
    this.#file = `${realpathSync(databaseFile)}-run-${runId}`;
  }

  take(): void {
    this.#holder = new Sqlite(this.#file);
    this.#holder.pragma('journal_mode = MEMORY');
    this.#holder.exec('BEGIN EXCLUSIVE');
  }

  /** By anyone, in this process or another. */
  isHeld(): boolean {
    let probe: Database | undefined;
    try {
      probe = new Sqlite(this.#file, { readonly: true, timeout: 0 });
      probe.pragma('schema_version');
      return false;
    } catch (error) {
      if (hasCode(error, 'SQLITE_BUSY')) return true;
      if (!existsSync(this.#file)) return false;
      throw error;
    } finally {
      probe?.close();
    }
  }

  remove(): void {
    this.#holder?.close();
    rmSync(this.#file, { force: true });
  }
}
