// A database of runs, and each run's way from queued to done. Several processes may share one.
import path from 'node:path';
import type { Database } from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import type { LoadedRun } from '../twin/run-input.ts';
import type { RunInput, RunResult } from '../twin/run-result.ts';
import { spanOf } from '../twin/scenario.ts';
import { StoredCatalogues } from './catalogues.ts';
import { type OpenOptions, openDatabase } from './database.ts';
import { DeletedRuns } from './deleted-runs.ts';
import { Failures } from './failures.ts';
import { unpackJson } from './packed-json.ts';
import { type PackedRun, packRun } from './packed-run.ts';
import { type Page, type Placed, type Position, takePage } from './page.ts';
import { prepared } from './prepared.ts';
import {
  prepareResult,
  type RunDetails,
  readDetails,
  readPackedElementSets,
  writeInput,
} from './run-contents.ts';
import {
  isUnfinished,
  KEPT,
  type RunEntry,
  type RunFilter,
  SELECT_RUNS,
  UNFINISHED,
} from './run-entry.ts';
import { RunLock } from './run-lock.ts';
import { StoredRecording } from './stored-recording.ts';
import { untilWritable, writePatiently, writeUnlessBusy } from './write-lock.ts';

const RECORDINGS_KEPT_OPEN = 8;
const INTERRUPTED = 'the process that was computing it stopped';

export class Store {
  readonly file: string;
  readonly catalogues: StoredCatalogues;
  readonly deleted: DeletedRuns;
  readonly #database: Database;
  readonly #failures: Failures;
  /** The runs that were added here and have not ended. */
  readonly #locks = new Map<number, RunLock>();
  readonly #recordings = new LRUCache<number, StoredRecording>({ max: RECORDINGS_KEPT_OPEN });

  constructor(file: string, options: OpenOptions) {
    this.file = path.resolve(file);
    this.#database = openDatabase(this.file, options);
    this.catalogues = new StoredCatalogues(this.#database);
    this.deleted = new DeletedRuns(this.#database);
    this.#failures = new Failures(this.#database);
    this.#failAbandonedRuns();
  }

  /** Await this just before a write, on a thread that has others to serve. */
  untilWritable(): Promise<void> {
    return untilWritable(this.#database);
  }

  /** Adds a queued run, which counts as under way until it ends or this store closes. */
  addRun(given: LoadedRun | PackedRun, fingerprint: string): number {
    const run = 'input' in given ? packRun(given) : given;
    const { scenario, satelliteCount } = run;
    const insert = this.#database.prepare(
      `INSERT INTO runs (name, status, created_ms, from_ms, to_ms, satellite_count, fingerprint,
         parent_id, branch_ms)
       VALUES (?, 'queued', ?, :fromMs, :toMs, ?, ?, (SELECT id FROM runs WHERE id = ? AND ${KEPT}), ?)`,
    );

    let lockedId: number | null = null;
    const add = this.#database.transaction(() => {
      const values = [scenario.name, Date.now(), satelliteCount, fingerprint];
      const branch = [run.branch?.parentId ?? null, run.branch?.timeMs ?? null];
      const runId = Number(insert.run(...values, ...branch, spanOf(scenario)).lastInsertRowid);
      writeInput(this.#database, runId, run);

      // Locked before anyone else can see the run, or they would take it for abandoned.
      const lock = new RunLock(this.file, runId);
      lock.take();
      this.#locks.set(runId, lock);
      lockedId = runId;
      return runId;
    });

    try {
      return add.immediate();
    } catch (error) {
      // The next run gets the same id, and needs its lock.
      if (lockedId !== null) this.release(lockedId);
      throw error;
    }
  }

  /** False if the run has ended, so that there is no point in going on. It waits for no writer. */
  setProgress(runId: number, fraction: number): boolean {
    const update = this.#database.prepare(
      `UPDATE runs SET status = 'running', progress = ? WHERE id = ? AND ${UNFINISHED}`,
    );
    writeUnlessBusy(this.#database, () => update.run(fraction, runId));
    return isUnfinished({ status: this.statusOf(runId) });
  }

  /** Writes the whole result and marks the run done, or does neither. It outwaits any writer. */
  finish(runId: number, result: RunResult): void {
    const writeResult = prepareResult(this.#database, runId, result);
    const markDone = this.#database.prepare(
      `UPDATE runs SET status = 'done', progress = 1 WHERE id = ? AND ${UNFINISHED}`,
    );

    writePatiently(this.#database, () => {
      if (markDone.run(runId).changes === 0) throw new Error(`Run ${runId} has already ended`);
      writeResult();
    });
    this.release(runId);
  }

  /** Leaves a run that has already ended as it is. */
  fail(runId: number, reason: string): void {
    try {
      this.#failures.note(runId, reason);
      this.#failures.write();
    } finally {
      this.release(runId);
    }
  }

  /** Like `fail`, for a thread that has others to serve. The run shows as failed here at once. */
  async failWhenWritable(runId: number, reason: string): Promise<void> {
    this.#failures.note(runId, reason);
    await this.#failures.writeWhenFree().finally(() => this.release(runId));
  }

  /** Whoever computes the run, in any process, sees this and stops. False if it had ended. */
  cancel(runId: number): boolean {
    const update = `UPDATE runs SET status = 'cancelled' WHERE id = ? AND ${UNFINISHED}`;
    return this.#database.prepare(update).run(runId).changes > 0;
  }

  /** Null if there is no such run. */
  statusOf(runId: number): RunEntry['status'] | null {
    const select = prepared<[number], Pick<RunEntry, 'status'>>(
      this.#database,
      `SELECT status FROM runs WHERE id = ? AND ${KEPT}`,
    );
    return select.get(runId)?.status ?? null;
  }

  /** Lets go of a run that was added here, once another thread has ended it. */
  release(runId: number): void {
    this.#locks.get(runId)?.remove();
    this.#locks.delete(runId);
  }

  run(runId: number): RunEntry | null {
    this.forgetDeleted();
    this.#failAbandonedRuns();
    const select = prepared<[number], RunEntry>(this.#database, `${SELECT_RUNS} AND id = ?`);
    return select.get(runId) ?? null;
  }

  /** The newest first. */
  runs(limit: number, after?: Position, filter: RunFilter = {}): Page<RunEntry> {
    this.#failAbandonedRuns();
    const rows = this.#database
      .prepare<[number, number, object], RunEntry>(
        `${SELECT_RUNS} AND id < ? AND (:status IS NULL OR status = :status)
         AND (:parentId IS NULL OR parentId = :parentId) ORDER BY id DESC LIMIT ?`,
      )
      .all(after?.[1] ?? Infinity, limit + 1, {
        status: filter.status ?? null,
        parentId: filter.parentId ?? null,
      });

    const placed = rows.map(
      (item): Placed<RunEntry> => ({ item, position: [item.createdMs, item.id, 0] }),
    );
    return takePage(placed, limit);
  }

  findDone(fingerprint: string): number | null {
    const select = this.#database.prepare<[string], { id: number }>(
      `SELECT id FROM runs WHERE fingerprint = ? AND status = 'done' ORDER BY id DESC`,
    );
    return select.get(fingerprint)?.id ?? null;
  }

  details(runId: number): RunDetails {
    return readDetails(this.#database, runId);
  }

  input(runId: number): RunInput {
    const { scenario } = this.details(runId);
    return { scenario, elementSets: unpackJson(readPackedElementSets(this.#database, runId)) };
  }

  /** Those of a run's warnings that are about its input. */
  inputWarnings(runId: number): string[] {
    const select = this.#database.prepare<[number], { warnings: string }>(
      'SELECT warnings FROM run_inputs WHERE run_id = ?',
    );
    return JSON.parse(select.get(runId)?.warnings ?? '[]');
  }

  /** Null unless the run is done. */
  open(runId: number): StoredRecording | null {
    this.forgetDeleted();
    if (this.statusOf(runId) !== 'done') return null;

    const recording = this.#recordings.get(runId) ?? new StoredRecording(this.#database, runId);
    this.#recordings.set(runId, recording);
    return recording;
  }

  /** Frees the memory of open recordings that any thread or process has deleted since. */
  forgetDeleted(): void {
    for (const runId of [...this.#recordings.keys()]) {
      if (this.statusOf(runId) === null) this.#recordings.delete(runId);
    }
  }

  close(): void {
    for (const runId of this.#locks.keys()) this.fail(runId, INTERRUPTED);
    this.#database.close();
  }

  #failAbandonedRuns(): void {
    const unfinished = prepared<[], { id: number }>(
      this.#database,
      `SELECT id FROM runs WHERE ${UNFINISHED}`,
    ).all();

    for (const { id } of unfinished) {
      if (this.#locks.has(id)) continue;
      const lock = new RunLock(this.file, id);
      if (lock.isHeld()) continue;
      this.#failures.note(id, INTERRUPTED);
      lock.remove();
    }
    this.#failures.writeUnlessBusy();
  }
}
