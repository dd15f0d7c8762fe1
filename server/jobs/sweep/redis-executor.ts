import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { readCaseResult } from '../../analysis/sweep/case.ts';
import { InputError } from '../../common/errors.ts';
import { CaseFailure } from './case-thread.ts';
import { batchesOf, type Case, type Executor, hashOf, type OnResult } from './cases.ts';
import {
  type BatchJob,
  BUILD_NAME,
  connectRedis,
  KEEP_S,
  PREFIX,
  queueNameOn,
  redisKey,
  redisPlace,
} from './redis.ts';

const POLL_MS = 200;
const POLLS_PER_REVIEW = 25;
const ABANDONED_AFTER_S = 30;
/** More may be started after the sweep. */
const FEWEST_WORKERS_ASSUMED = 4;

/** Through BullMQ, on `skychord worker` processes. */
export function redisExecutor(url: string, warn: (message: string) => void): Executor {
  return async (cases, onResult) => {
    const redis = await connectRedis(url, warn);
    const queue = new Queue<BatchJob>(queueNameOn(redis), { connection: redis, prefix: PREFIX });
    queue.on('error', () => {
      // The connection reports its own loss, and comes back by itself.
    });

    try {
      await new Dispatch(redis, queue, cases, onResult).seeThrough(warn);
    } catch (error) {
      if (!(error instanceof Error) || error.name !== 'ReplyError') throw error;
      throw new InputError(`--redis: ${redisPlace(url)} refuses: ${error.message}`);
    } finally {
      await queue.close();
      redis.disconnect();
    }
  };
}

/** Results are polled for and not announced, so none is missed by a sweep that was away. */
class Dispatch {
  readonly #redis: Redis;
  readonly #queue: Queue<BatchJob>;
  readonly #open: Map<string, Case>;
  readonly #onResult: OnResult;
  readonly #sweepId = randomUUID();

  constructor(redis: Redis, queue: Queue<BatchJob>, cases: readonly Case[], onResult: OnResult) {
    this.#redis = redis;
    this.#queue = queue;
    this.#open = new Map(cases.map((each) => [each.key, each]));
    this.#onResult = onResult;
  }

  async seeThrough(warn: (message: string) => void): Promise<void> {
    await this.#redis.del([...this.#open.keys()].map((key) => redisKey('failure', key)));
    await this.#collect();
    let hadWorkers = true;

    for (let poll = 0; this.#open.size > 0; poll++) {
      await this.#redis.set(redisKey('sweep', this.#sweepId), '', 'EX', ABANDONED_AFTER_S);
      if (poll % POLLS_PER_REVIEW === 0) {
        const workers = await this.#queue.getWorkersCount();
        if (hadWorkers && workers === 0) {
          warn(`no worker of build ${BUILD_NAME} is connected; waiting for \`skychord worker\``);
        }
        hadWorkers = workers > 0;
        await this.#enqueueMissing(Math.max(workers, FEWEST_WORKERS_ASSUMED));
      }
      await sleep(POLL_MS);
      await this.#collect();
    }
  }

  /** All at first, but for what another sweep has queued. Later, whatever was lost or dropped. */
  async #enqueueMissing(workers: number): Promise<void> {
    const jobs = await this.#queue.getJobs(['waiting', 'active', 'delayed']);
    const queued = new Set(jobs.flatMap((job) => job?.data.cases.map(({ key }) => key) ?? []));
    // A job may have ended since the last look at the results.
    await this.#collect();
    const missing = [...this.#open.values()].filter(({ key }) => !queued.has(key));

    for (const { key, packed } of new Set(missing.map(({ satellites }) => satellites))) {
      await this.#redis.set(redisKey('satellites', key), Buffer.from(packed), 'EX', KEEP_S);
    }
    for (const batch of batchesOf(missing, workers)) {
      const cases = batch.map(({ key, scenario }) => ({ key, scenario }));
      const jobId = hashOf(...cases.map(({ key }) => key));
      const job = { sweepId: this.#sweepId, satellitesKey: batch[0].satellites.key, cases };
      await this.#queue.add('batch', job, { jobId, removeOnComplete: true, removeOnFail: true });
    }
  }

  async #collect(): Promise<void> {
    const keys = [...this.#open.keys()];
    if (keys.length === 0) return;
    const results = await this.#redis.mget(keys.map((key) => redisKey('result', key)));
    const failures = await this.#redis.mget(keys.map((key) => redisKey('failure', key)));

    for (const [at, key] of keys.entries()) {
      const result = readCaseResult(results[at] ?? '');
      if (!result) continue;
      this.#open.delete(key);
      this.#onResult(key, result);
    }
    const failed = keys.findIndex((key, at) => failures[at] !== null && this.#open.has(key));
    if (failed >= 0) throw new CaseFailure(keys[failed], failures[failed] ?? '');
  }
}
