import { InputError } from '../common/errors.ts';
import { packagePath } from '../common/package-path.ts';
import { MINUTE_MS } from '../common/time.ts';
import type { Query } from './query.ts';
import type { QueryResult, QueryTask } from './query-worker.ts';
import { WorkerPool } from './worker-pool.ts';

/** Slow queries take turns, which leaves one for the quick ones. */
const WORKERS = 2;
/** Long, because a worker's caches go with it. */
const IDLE_TIMEOUT_MS = 5 * MINUTE_MS;
const MOST_UNANSWERED = 64;
const MOST_SLOW_UNANSWERED = 16;

/** There is too much to do already. The same request may succeed later. */
export class BusyError extends Error {}

/** Answers heavy queries about one database in worker threads, in order of arrival. */
export class QueryPool {
  readonly #databaseFile: string;
  readonly #pool = new WorkerPool<QueryTask, QueryResult<never>>(
    packagePath('dist/server/jobs/query-worker.js'),
    WORKERS,
    IDLE_TIMEOUT_MS,
  );
  #unanswered = 0;
  readonly #slow = new Set<Promise<unknown>>();

  constructor(databaseFile: string) {
    this.#databaseFile = databaseFile;
  }

  async ask<Question, Answer>(
    { name, isSlow }: Query<Question, Answer>,
    question: Question,
  ): Promise<Answer> {
    if (this.#unanswered >= MOST_UNANSWERED) {
      throw new BusyError(`${MOST_UNANSWERED} queries are waiting already; try again shortly`);
    }

    this.#unanswered++;
    try {
      const task = { databaseFile: this.#databaseFile, name, question };
      const result = await (isSlow ? this.#runInTurn(task) : this.#pool.run(task));
      if ('refusal' in result) throw new InputError(result.refusal);
      return result.answer;
    } finally {
      this.#unanswered--;
    }
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  async #runInTurn(task: QueryTask): Promise<QueryResult<never>> {
    if (this.#slow.size >= MOST_SLOW_UNANSWERED) {
      throw new BusyError(`${MOST_SLOW_UNANSWERED} slow queries are waiting; try again shortly`);
    }

    const result = Promise.allSettled(this.#slow).then(() => this.#pool.run(task));
    this.#slow.add(result);
    try {
      return await result;
    } finally {
      this.#slow.delete(result);
    }
  }
}
