// A database of runs, and each run's way from queued to done. Several processes may share one.
import path from 'node:path';
import type { Database } from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import type { TimeSpan } from '../common/time.ts';
import type { LoadedRun } from '../twin/run-input.ts';
import type { RunInput, RunResult } from '../twin/run-result.ts';
import { spanOf } from '../twin/scenario.ts';
import { type OpenOptions, openDatabase } from './database.ts';
import { type Page, type Placed, type Position, takePage } from './page.ts';
import {
  prepareResult,
  type RunDetails,
  readDetails,
  readElementSets,
  writeInput,
} from './run-contents.ts';
import { RunLock } from './run-lock.ts';
import { StoredRecording } from './stored-recording.ts';

export const RUN_STATUSES = ['queued', 'running', 'done', 'failed', 'cancelled'] as const;

export interface RunEntry extends TimeSpan {
  readonly id: number;
  readonly name: string;
  readonly status: (typeof RUN_STATUSES)[number];
  /** From 0 to 1. */
  readonly progress: number;
  /** Why it failed. */
  readonly error: string | null;
  readonly createdMs: number;
  readonly satelliteCount: number;
}

const RECORDINGS_KEPT_OPEN = 8;
const INTERRUPTED = 'the process that was computing it stopped';
const UNFINISHED = `status IN ('queued', 'running')`;
const SELECT_RUNS = `
  SELECT id, name, status, progress, error, created_ms AS createdMs, from_ms AS fromMs,
    to_ms AS toMs, satellite_count AS satelliteCount
  FROM runs`;

export class Store {
  readonly file: string;
  readonly #database: Database;
  /** The runs that were added here and have not ended. */
  readonly #locks = new Map<number, RunLock>();
  readonly #recordings = new LRUCache<number, StoredRecording>({ max: RECORDINGS_KEPT_OPEN });

  constructor(file: string, options: OpenOptions) {
    this.file = path.resolve(file);
    this.#database = openDatabase(this.file, options);
    this.#failAbandonedRuns();
  }

  /** Adds a queued run, which counts as under way until it ends or this store closes. */
  addRun(run: LoadedRun, fingerprint: string): number {
    const { scenario, elementSets } = run.input;
    const insert = this.#database.prepare(
      `INSERT INTO runs (name, status, created_ms, from_ms, to_ms, satellite_count, fingerprint)
       VALUES (?, 'queued', ?, :fromMs, :toMs, ?, ?)`,
    );

    const add = this.#database.transaction(() => {
      const values = [scenario.name, Date.now(), elementSets.length, fingerprint];
      const runId = Number(insert.run(...values, spanOf(scenario)).lastInsertRowid);
      writeInput(this.#database, runId, run);

      // Locked before anyone else can see the run, or they would take it for abandoned.
      const lock = new RunLock(this.file, runId);
      lock.take();
      this.#locks.set(runId, lock);
      return runId;
    });
    return add.immediate();
  }

  setProgress(runId: number, fraction: number): void {
    this.#database
      .prepare(`UPDATE runs SET status = 'running', progress = ? WHERE id = ? AND ${UNFINISHED}`)
      .run(fraction, runId);
  }

  /** Writes the whole result and marks the run done, or does neither. */
  finish(runId: number, result: RunResult): void {
    const writeResult = prepareResult(this.#database, runId, result);
    const markDone = this.#database.prepare(
      `UPDATE runs SET status = 'done', progress = 1 WHERE id = ? AND ${UNFINISHED}`,
    );

    const write = this.#database.transaction(() => {
      if (markDone.run(runId).changes === 0) throw new Error(`Run ${runId} has already ended`);
      writeResult();
    });
    write.immediate();
    this.release(runId);
  }

  /** Leaves a run that has already ended as it is. */
  fail(runId: number, reason: string): void {
    try {
      this.#database
        .prepare(`UPDATE runs SET status = 'failed', error = ? WHERE id = ? AND ${UNFINISHED}`)
        .run(reason, runId);
    } finally {
      this.release(runId);
    }
  }

  /** Lets go of a run that was added here, once another thread has ended it. */
  release(runId: number): void {
    this.#locks.get(runId)?.remove();
    this.#locks.delete(runId);
  }

  run(runId: number): RunEntry | null {
    this.#failAbandonedRuns();
    const select = this.#database.prepare<[number], RunEntry>(`${SELECT_RUNS} WHERE id = ?`);
    return select.get(runId) ?? null;
  }

  /** The newest first. */
  runs(limit: number, after?: Position): Page<RunEntry> {
    this.#failAbandonedRuns();
    const rows = this.#database
      .prepare<[number, number], RunEntry>(`${SELECT_RUNS} WHERE id < ? ORDER BY id DESC LIMIT ?`)
      .all(after?.[1] ?? Infinity, limit + 1);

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
    return { scenario, elementSets: readElementSets(this.#database, runId) };
  }

  /** Null unless the run is done. */
  open(runId: number): StoredRecording | null {
    const kept = this.#recordings.get(runId);
    if (kept) return kept;
    if (this.run(runId)?.status !== 'done') return null;

    const recording = new StoredRecording(this.#database, runId);
    this.#recordings.set(runId, recording);
    return recording;
  }

  close(): void {
    for (const runId of this.#locks.keys()) this.fail(runId, INTERRUPTED);
    this.#database.close();
  }

  #failAbandonedRuns(): void {
    const unfinished = this.#database
      .prepare<[], { id: number }>(`SELECT id FROM runs WHERE ${UNFINISHED}`)
      .all();

    for (const { id } of unfinished) {
      const lock = new RunLock(this.file, id);
      if (this.#locks.has(id) || lock.isHeld()) continue;
      this.fail(id, INTERRUPTED);
      lock.remove();
    }
  }
}

export function describeNotDone({ id, status, error }: RunEntry): string {
  const state = error === null ? `it is ${status}` : `it failed: ${error}`;
  return `run ${id} has no recording, as ${state}`;
}
