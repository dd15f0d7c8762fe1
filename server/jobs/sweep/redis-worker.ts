import { type Job, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { readCaseResult } from '../../analysis/sweep/case.ts';
import { messageOf } from '../../common/errors.ts';
import { recordedScenarioSchema } from '../../store/recorded-scenario.ts';
import { CaseThread } from './case-thread.ts';
import type { CaseTask } from './cases.ts';
import { type BatchJob, connectRedis, KEEP_S, PREFIX, queueNameOn, redisKey } from './redis.ts';

/** A job whose worker has been silent for this long goes to another. Cases compute off this thread. */
const LOCK_MS = 6000;
const STALL_CHECK_MS = 1500;

export interface WorkerOptions {
  readonly url: string;
  readonly threads: number;
  log(message: string): void;
  warn(message: string): void;
}

/** Takes cases from Redis until the process ends. It may end at any moment: nothing is kept here. */
export async function startWorker({ url, threads, log, warn }: WorkerOptions): Promise<void> {
  const redis = await connectRedis(url, warn);

  // A server that refuses writes is asked again at once, and says the same.
  let lastComplaint = '';
  const complain = ({ message }: Error): void => {
    if (message !== lastComplaint && redis.status === 'ready') warn(message);
    lastComplaint = message;
  };

  const workers = Array.from({ length: threads }, () => {
    const thread = new CaseThread();
    const work = (job: Job<BatchJob>): Promise<void> =>
      computeBatch(job.data, { redis, thread, log });
    const worker = new Worker(queueNameOn(redis), work, {
      connection: redis,
      prefix: PREFIX,
      lockDuration: LOCK_MS,
      stalledInterval: STALL_CHECK_MS,
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    });
    worker.on('failed', (_job, error) => complain(error));
    worker.on('error', complain);
    return worker;
  });
  await Promise.all(workers.map((worker) => worker.waitUntilReady()));
}

interface Means extends Pick<WorkerOptions, 'log'> {
  readonly redis: Redis;
  readonly thread: CaseThread;
}

async function computeBatch(
  { sweepId, satellitesKey, cases }: BatchJob,
  { redis, thread, log }: Means,
): Promise<void> {
  const packed = await redis.getBuffer(redisKey('satellites', satellitesKey));
  // The sweep, if it is still there, queues its cases again.
  if (!packed) throw new Error('the satellites of a batch are no longer in Redis');

  for (const { key, scenario } of cases) {
    if (!(await redis.exists(redisKey('sweep', sweepId)))) return;
    if (readCaseResult((await redis.get(redisKey('result', key))) ?? '')) continue;
    log(`Computing case ${key.slice(0, 12)} of ${scenario.name}`);

    const compute = async (): Promise<string> => {
      const satellites = { key: satellitesKey, packed };
      const task: CaseTask = { key, scenario: recordedScenarioSchema.parse(scenario), satellites };
      return JSON.stringify(await thread.compute(task));
    };
    const [kind, text] = await compute().then(
      (result) => ['result', result] as const,
      (error: unknown) => ['failure', messageOf(error)] as const,
    );
    await redis.set(redisKey(kind, key), text, 'EX', KEEP_S);
  }
}
