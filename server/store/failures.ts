// Marking a run as failed is a write, which a full disk refuses and a large result holds up. Until
// it succeeds the failure is kept here, and the list of runs shows it all the same.
import { setTimeout } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { describeDiskFailure } from './disk-failure.ts';
import { describeLockout } from './lockout.ts';
import { UNFINISHED } from './run-entry.ts';
import { RETRY_MS, writeUnlessBusy } from './write-lock.ts';

export class Failures {
  readonly #database: Database;
  /** Reasons, by run. */
  readonly #unwritten = new Map<number, string>();

  constructor(database: Database) {
    this.#database = database;
    database.function('unwritten_failure', (runId) => this.#unwritten.get(Number(runId)) ?? null);
  }

  /** The first reason stands. A run that has ended is left as it is. */
  note(runId: number, reason: string): void {
    if (!this.#unwritten.has(runId)) this.#unwritten.set(runId, reason);
  }

  write(): void {
    this.#writeBy((update) => {
      this.#database.transaction(update).immediate();
      return true;
    });
  }

  /** False if another connection is writing. */
  writeUnlessBusy(): boolean {
    return this.#writeBy((update) => writeUnlessBusy(this.#database, update));
  }

  async writeWhenFree(): Promise<void> {
    while (this.#database.open && !this.writeUnlessBusy()) await setTimeout(RETRY_MS);
  }

  #writeBy(commit: (update: () => void) => boolean): boolean {
    if (this.#unwritten.size === 0) return true;
    const markFailed = this.#database.prepare(
      `UPDATE runs SET status = 'failed', error = ? WHERE id = ? AND ${UNFINISHED}`,
    );

    try {
      const isWritten = commit(() => {
        for (const [runId, reason] of this.#unwritten) markFailed.run(reason, runId);
      });
      if (isWritten) this.#unwritten.clear();
      return isWritten;
    } catch (error) {
      if (describeLockout(error) !== null) return false;
      if (describeDiskFailure(error) === null) throw error;
      return true;
    }
  }
}
