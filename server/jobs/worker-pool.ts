import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';

/** Every run under way is held in memory, so more cores do not mean ever more workers. */
const MOST_WORKERS = 4;
const IDLE_TIMEOUT_MS = 5000;

/** One core is left for requests and viewers. */
const WORKERS = Math.min(MOST_WORKERS, Math.max(1, availableParallelism() - 1));

/**
 * Threads that exist only while there is work. Tasks wait here and not in Piscina, which would leave
 * them waiting for ever after its last worker died, as one does that runs out of memory.
 */
export class WorkerPool<Task, Result> {
  readonly #filename: string;
  readonly #threads: Piscina<Task, Result>;
  readonly #waiting = new Set<() => void>();
  #freeWorkers: number;
  #isClosed = false;

  /** @param filename A module whose default export does a task. */
  constructor(
    filename: string,
    workers: number = WORKERS,
    idleTimeoutMs: number = IDLE_TIMEOUT_MS,
  ) {
    this.#filename = filename;
    this.#freeWorkers = workers;
    this.#threads = new Piscina({
      minThreads: 0,
      maxThreads: workers,
      idleTimeout: idleTimeoutMs,
    });
    this.#threads.on('error', () => {
      // A worker died between tasks. Nothing is lost, and the next task starts another.
    });
  }

  /** @param signal Drops the task if it is waiting, and ends its thread if it has begun. */
  async run(task: Task, signal?: AbortSignal): Promise<Result> {
    if (this.#freeWorkers > 0) this.#freeWorkers--;
    else await this.#turn(signal);

    try {
      if (this.#isClosed) throw new Error('The worker pool is closed');
      // Named with the task, a module that fails to load fails that task.
      return await this.#threads.run(task, { filename: this.#filename, signal: signal ?? null });
    } finally {
      const [wakeNext] = this.#waiting;
      this.#waiting.delete(wakeNext);
      if (wakeNext) wakeNext();
      else this.#freeWorkers++;
    }
  }

  /** Stops the workers at once. Every task that has not ended rejects. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#threads.destroy();
  }

  #turn(signal?: AbortSignal): Promise<void> {
    return new Promise((wake, reject) => {
      this.#waiting.add(wake);
      signal?.addEventListener('abort', () => {
        if (this.#waiting.delete(wake)) reject(signal.reason);
      });
    });
  }
}
