// A large run has millions of rows, and every other writer would wait for one statement to remove
// them all. So a run is first marked, which hides it, and its rows are then swept away in batches.
import type { Database } from 'better-sqlite3';
import { UNFINISHED } from './run-entry.ts';

const ROWS_PER_BATCH = 2000;

const SELECT_TABLES_OF_RUNS = `
  SELECT tables.name FROM sqlite_schema AS tables, pragma_foreign_key_list(tables.name) AS keys
  WHERE tables.type = 'table' AND keys."table" = 'runs' AND keys."from" = 'run_id'`;

export class DeletedRuns {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Hides a run for good, unless it has yet to end. Its id is never used again. */
  add(runId: number): void {
    const hide = this.#database.prepare(
      `UPDATE runs SET status = 'deleted' WHERE id = ? AND NOT ${UNFINISHED}`,
    );
    const orphan = this.#database.prepare('UPDATE runs SET parent_id = NULL WHERE parent_id = ?');

    const mark = this.#database.transaction(() => {
      if (hide.run(runId).changes > 0) orphan.run(runId);
    });
    mark.immediate();
  }

  needSweeping(): boolean {
    return this.#firstId() !== undefined;
  }

  /** Removes one batch of rows. A run's own row goes last, so any process can take up the rest. */
  sweep(): void {
    const runId = this.#firstId();
    if (runId === undefined) return;

    const tables = this.#database.prepare<[], { name: string }>(SELECT_TABLES_OF_RUNS).all();
    const removeBatch = this.#database.transaction(() => {
      let room = ROWS_PER_BATCH;
      for (const { name } of tables) {
        const remove = this.#database.prepare(`DELETE FROM ${name} WHERE run_id = ? LIMIT ?`);
        room -= remove.run(runId, room).changes;
        if (room === 0) return;
      }
      this.#database.prepare('DELETE FROM runs WHERE id = ?').run(runId);
    });
    removeBatch.immediate();
  }

  #firstId(): number | undefined {
    return this.#database
      .prepare<[], { id: number }>(`SELECT id FROM runs WHERE status = 'deleted'`)
      .get()?.id;
  }
}
