import { InputError } from '../common/errors.ts';
import { packagePath } from '../common/package-path.ts';
import { MINUTE_MS } from '../common/time.ts';
import type { Query } from './query.ts';
import type { QueryResult, QueryTask } from './query-worker.ts';
import { WorkerPool } from './worker-pool.ts';

/** With two, a slow query does not hold up the quick ones. */
const WORKERS = 2;
/** Long, because a worker's caches go with it. */
const IDLE_TIMEOUT_MS = 5 * MINUTE_MS;
const MOST_UNANSWERED = 64;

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

  constructor(databaseFile: string) {
    this.#databaseFile = databaseFile;
  }

  async ask<Question, Answer>(
    { name }: Query<Question, Answer>,
    question: Question,
  ): Promise<Answer> {
    if (this.#unanswered >= MOST_UNANSWERED) {
      throw new BusyError(`${MOST_UNANSWERED} queries are waiting already; try again shortly`);
    }

    this.#unanswered++;
    try {
      const result = await this.#pool.run({ databaseFile: this.#databaseFile, name, question });
      if ('refusal' in result) throw new InputError(result.refusal);
      return result.answer;
    } finally {
      this.#unanswered--;
    }
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
