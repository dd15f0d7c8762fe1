// The life of `skychord serve`: listen, record the opening run, announce it, and stop on a signal.
import { destination, pino } from 'pino';
import { type RunningServer, startServer } from '../api/server.ts';
import { QueryPool } from '../jobs/query-pool.ts';
import { RunQueue } from '../jobs/run-queue.ts';
import { packRun } from '../store/packed-run.ts';
import type { Store } from '../store/store.ts';
import type { LoadedRun } from '../twin/run-input.ts';
import { warn } from './output.ts';
import { progressBar } from './progress.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const PROGRESS_POLL_MS = 200;

export interface ServeOptions {
  readonly host: string;
  readonly port: number;
  readonly logLevel: string;
  readonly token: string | null;
}

export async function serveUntilStopped(
  store: Store,
  run: LoadedRun,
  { host, port, logLevel, token }: ServeOptions,
): Promise<void> {
  const logSink = destination({ dest: process.stderr.fd, sync: true });
  logSink.on('error', () => {
    // The log may be on the very disk that is full, which must not end the server.
  });
  const log = pino({ level: logLevel }, logSink);
  const queue = new RunQueue(store);
  const queries = new QueryPool(store.file);
  let openingRunId: number | null = null;

  const defaultRunId = (): number | null => {
    if (openingRunId === null || store.statusOf(openingRunId) === 'done') return openingRunId;
    // It has been cancelled or deleted.
    return store.runs(1, undefined, { status: 'done' }).items.at(0)?.id ?? null;
  };
  const options = { host, port, token, defaultRunId };
  const server = await startServer({ store, queue, queries, log }, options);

  try {
    const stopped = stopSignal();
    openingRunId = await Promise.race([recordOpeningRun(store, queue, run), stopped]);
    if (openingRunId === null) return;

    for (const warning of store.open(openingRunId)?.warnings ?? []) warn(warning);
    process.stdout.write(announcementOf(server, token));
    await stopped;
  } finally {
    await server.close();
    await queue.close();
    await queries.close();
  }
}

/** A token is shown only if it was made up here, and then not on the log's stream. */
export function announcementOf({ url, token }: RunningServer, givenToken: string | null): string {
  const address = `Skychord is at ${url}\n`;
  if (token === null || givenToken !== null) return address;
  return `${address}Its token, until it stops, is ${token}\n`;
}

async function recordOpeningRun(store: Store, queue: RunQueue, run: LoadedRun): Promise<number> {
  const job = queue.submitUnlessRecorded(packRun(run));
  if (!job) throw new Error('The queue was full before the first run');

  const progress = progressBar('Running the scenario');
  const showProgress = (): void => progress.show(store.run(job.runId)?.progress ?? 0);
  const poll = setInterval(showProgress, PROGRESS_POLL_MS);
  try {
    await job.finished;
    return job.runId;
  } finally {
    clearInterval(poll);
    progress.clear();
  }
}

/** Only the first signal is caught, so a second one ends a shutdown that hangs. */
function stopSignal(): Promise<null> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve(null);
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
}
