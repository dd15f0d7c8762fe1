import type { Database } from 'better-sqlite3';
import type { Volume } from '../twin/journal/shelf.ts';
import type { VolumeSource } from '../twin/moment/archive.ts';

/** The journal of one run. */
export class StoredJournal implements VolumeSource {
  readonly #database: Database;
  readonly #runId: number;

  constructor(database: Database, runId: number) {
    this.#database = database;
    this.#runId = runId;
  }

  write(volumes: readonly Volume[]): void {
    const insert = this.#database.prepare(
      'INSERT INTO journal_volumes VALUES (?, :shelf, :start, :entries)',
    );
    for (const volume of volumes) insert.run(this.#runId, volume);
  }

  startsOn(shelf: string): number[] {
    return this.#database
      .prepare<[number, string], { start: number }>(
        'SELECT start FROM journal_volumes WHERE run_id = ? AND shelf = ? ORDER BY start',
      )
      .all(this.#runId, shelf)
      .map(({ start }) => start);
  }

  entriesOf(shelf: string, start: number): Uint8Array {
    const row = this.#database
      .prepare<[number, string, number], { entries: Buffer }>(
        'SELECT entries FROM journal_volumes WHERE run_id = ? AND shelf = ? AND start = ?',
      )
      .get(this.#runId, shelf, start);
    if (!row) throw new Error(`Run ${this.#runId} is no longer in the database`);
    return row.entries;
  }
}
