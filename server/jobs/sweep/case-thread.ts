import type { CaseResult } from '../../analysis/sweep/case.ts';
import { messageOf } from '../../common/errors.ts';
import { packagePath } from '../../common/package-path.ts';
import { WorkerPool } from '../worker-pool.ts';
import type { CaseTask } from './cases.ts';

/** A case could not be computed, and would fail again. */
export class CaseFailure extends Error {
  readonly key: string;

  constructor(key: string, message: string) {
    super(message);
    this.key = key;
  }
}

/** One thread, which keeps the geometry of its last case for the next. */
export class CaseThread {
  readonly #pool = new WorkerPool<CaseTask, CaseResult>(
    packagePath('dist/server/jobs/sweep/case-worker.js'),
    1,
  );

  async compute(task: CaseTask): Promise<CaseResult> {
    try {
      return await this.#pool.run(task);
    } catch (error) {
      throw new CaseFailure(task.key, messageOf(error));
    }
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
