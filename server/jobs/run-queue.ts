import { InputError } from '../common/errors.ts';
import { packagePath } from '../common/package-path.ts';
import type { PackedRun } from '../store/packed-run.ts';
import { isUnfinished } from '../store/run-entry.ts';
import type { Store } from '../store/store.ts';
import { failureReason } from './failure.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Refusal, RunTask } from './run-worker.ts';
import { WorkerPool } from './worker-pool.ts';

const MOST_UNFINISHED_RUNS = 32;
const WATCH_INTERVAL_MS = 500;
/** A cancelled run's worker stops when it next reports progress. After this long, it is made to. */
const GRACE_MS = 1000;

export interface Job {
  readonly runId: number;
  /** Settles when the run has ended, and rejects with the cause if it failed. */
  readonly finished: Promise<void>;
}

/** Computes runs in worker threads, in order of arrival. */
export class RunQueue {
  readonly #store: Store;
  readonly #capacity: number;
  readonly #unfinished = new Map<number, AbortController>();
  readonly #jobsByFingerprint = new Map<string, Job>();
  readonly #pool = new WorkerPool<RunTask, Refusal>(packagePath('dist/server/jobs/run-worker.js'));

  constructor(store: Store, capacity: number = MOST_UNFINISHED_RUNS) {
    this.#store = store;
    this.#capacity = capacity;
  }

  /** Null if the queue is full. */
  submit(run: PackedRun): Job | null {
    if (this.#unfinished.size >= this.#capacity) this.#stopCancelled();
    if (this.#unfinished.size >= this.#capacity) return null;

    const fingerprint = fingerprintOf(run);
    const runId = this.#store.addRun(run, fingerprint);
    const finished = this.#compute(runId).finally(() => {
      const isLatest = this.#jobsByFingerprint.get(fingerprint)?.runId === runId;
      if (isLatest) this.#jobsByFingerprint.delete(fingerprint);
    });
    this.#jobsByFingerprint.set(fingerprint, { runId, finished });
    return { runId, finished };
  }

  /** Like `submit`, unless this build has recorded the same input, or this queue is at it. */
  submitUnlessRecorded(run: PackedRun): Job | null {
    const fingerprint = fingerprintOf(run);
    // In this order, a run that ends between the two looks is found by the second.
    const job = this.#unfinishedJobOf(fingerprint);
    const runId = this.#store.findDone(fingerprint);
    if (runId !== null) return { runId, finished: Promise.resolve() };
    return job ?? this.submit(run);
  }

  /** Marks the unfinished runs as failed and stops the workers. Their jobs resolve. */
  async close(): Promise<void> {
    // This waits for a result that is being written, so no worker is stopped in the middle of that.
    for (const runId of this.#unfinished.keys()) this.#store.fail(runId, 'the server was stopped');
    this.#unfinished.clear();
    await this.#pool.close();
  }

  #unfinishedJobOf(fingerprint: string): Job | null {
    const job = this.#jobsByFingerprint.get(fingerprint);
    if (!job) return null;
    const run = this.#store.run(job.runId);
    return run && isUnfinished(run) ? job : null;
  }

  async #compute(runId: number): Promise<void> {
    const stop = new AbortController();
    const watch = setInterval(() => this.#stopIfCancelled(runId), WATCH_INTERVAL_MS);
    this.#unfinished.set(runId, stop);

    try {
      const refusal = await this.#pool.run({ databaseFile: this.#store.file, runId }, stop.signal);
      if (refusal !== null) throw new InputError(refusal);
      this.#store.release(runId);
    } catch (error) {
      this.#stopIfCancelled(runId);
      const wasStopped = !this.#unfinished.has(runId);
      if (wasStopped) return;
      await this.#store.failWhenWritable(runId, failureReason(error));
      throw error;
    } finally {
      clearInterval(watch);
      this.#unfinished.delete(runId);
    }
  }

  #stopCancelled(): void {
    for (const runId of this.#unfinished.keys()) this.#stopIfCancelled(runId);
  }

  /** The database tells, since another process may have cancelled the run, and deleted it too. */
  #stopIfCancelled(runId: number): void {
    const stop = this.#unfinished.get(runId);
    if (!stop) return;
    const status = this.#store.statusOf(runId);
    if (status !== 'cancelled' && status !== null) return;

    this.#unfinished.delete(runId);
    this.#store.release(runId);
    setTimeout(() => stop.abort(), GRACE_MS).unref();
  }
}
