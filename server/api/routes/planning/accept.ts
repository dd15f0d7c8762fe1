import type { Job } from '../../../jobs/run-queue.ts';
import { Problem } from '../../problem.ts';
import type { Services } from '../../route.ts';
import { findRun } from '../find-run.ts';
import { type RunView, runView } from './run-view.ts';

const RETRY_AFTER_S = 10;

export const BUSY_PROBLEMS = { 503: 'Too many queries are waiting' };
export const LOCK_PROBLEMS = { 503: 'The database stays locked' };
export const UPLOAD_PROBLEMS = {
  413: 'The file is too large',
  503: 'Too many uploads or queries are waiting, or the database stays locked',
  507: "The database's disk is full",
};
export const BODY_PROBLEMS = {
  413: 'The body is too large',
  415: 'The body is neither JSON nor YAML',
};
export const QUEUE_PROBLEMS = {
  503: 'The queue is full, too many queries are waiting, or the database stays locked',
  507: "The database's disk is full",
};

/** The answer to a request for a run. @param job What the queue made of it. */
export function accept(job: Job | null, { store, log }: Services): RunView {
  if (!job) {
    const headers = { 'Retry-After': String(RETRY_AFTER_S) };
    throw new Problem(503, 'the queue of runs is full; try again when one has ended', headers);
  }

  const { runId, finished } = job;
  finished.catch((error: unknown) => log.error({ err: error, runId }, 'run failed'));
  return runView(findRun(store, runId));
}
