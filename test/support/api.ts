import { pino } from 'pino';
import { onTestFailed, onTestFinished } from 'vitest';
import { startServer } from '../../server/api/server.ts';
import { QueryPool } from '../../server/jobs/query-pool.ts';
import { RunQueue } from '../../server/jobs/run-queue.ts';
import { openStore, recordMadeUpRun } from './made-up-run.ts';

/** A server in this process whose run 1 is the made-up one. */
export async function startApi({ capacity = 4, store = openStore(), ...serving } = {}) {
  recordMadeUpRun(store);

  const logged = [];
  const log = pino({ level: 'warn' }, { write: (line) => logged.push(JSON.parse(line)) });
  onTestFailed(() => console.error('The server logged:', JSON.stringify(logged, null, 2)));
  const queue = new RunQueue(store, capacity);
  const queries = new QueryPool(store.file);
  const options = { host: '127.0.0.1', port: 0, defaultRunId: () => 1, ...serving };
  const server = await startServer({ store, queue, queries, log }, options);
  onTestFinished(async () => {
    await server.close();
    await queue.close();
    await queries.close();
  });

  const call = (route, init = {}) => fetch(`${server.url}api/v1${route}`, init);
  return {
    url: server.url,
    store,
    queries,
    logged,
    call,
    get: async (route) => (await call(route)).json(),
    post: (body, type = 'application/json') =>
      call('/runs', {
        method: 'POST',
        headers: { 'content-type': type },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      }),
  };
}
