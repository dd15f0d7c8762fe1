// Another connection holds the write lock, as a large import does.
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startApi } from '../../support/api.ts';
import { madeUpResult, madeUpRun, openStore } from '../../support/made-up-run.ts';
import { expectRefusal } from './planning/support.ts';

/** Returns what unlocks it. */
function lock(store) {
  const other = new Sqlite(store.file).exec('BEGIN IMMEDIATE');
  onTestFinished(() => {
    other.close();
    vi.restoreAllMocks();
  });
  return () => other.close();
}

test('a run goes on without its progress being written, and outwaits the lock to finish', () => {
  const store = openStore();
  const runId = store.addRun(madeUpRun, '');
  const unlock = lock(store);

  expect(store.setProgress(runId, 0.5)).toBe(true);
  expect(store.run(runId).progress).toBe(0);

  let waitedMs = 0;
  vi.spyOn(Atomics, 'wait').mockImplementation((_cells, _index, _value, pauseMs) => {
    waitedMs += pauseMs;
    if (waitedMs > 90_000) unlock();
    return 'timed-out';
  });
  store.finish(runId, madeUpResult);
  expect(store.statusOf(runId)).toBe('done');
});

test('a failure shows at once, and is written with its reason when the lock is free', async () => {
  const store = openStore();
  const runId = store.addRun(madeUpRun, '');
  const unlock = lock(store);

  const failing = store.failWhenWritable(runId, 'no luck');
  expect(store.run(runId)).toMatchObject({ status: 'failed', error: 'no luck' });
  const elsewhere = openStore(store.file);
  expect(elsewhere.run(runId).status).toBe('queued');

  unlock();
  await failing;
  expect(elsewhere.run(runId)).toMatchObject({ status: 'failed', error: 'no luck' });
});

test.each([
  ['POST', '/catalogues?name=mine'],
  ['POST', '/run-imports'],
  ['DELETE', '/runs/1'],
])('%s %s waits without taking a worker, and after a minute gets 503', async (method, route) => {
  const api = await startApi();
  lock(api.store);
  const ask = vi.spyOn(api.queries, 'ask');
  const wait = vi.spyOn(api.store, 'untilWritable');

  const answer = api.call(route, { method });
  await expect.poll(() => wait).toHaveBeenCalled();
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);

  await expectRefusal(answer, 503, 'kept the database locked');
  expect((await answer).headers.get('retry-after')).toBe('10');
  expect(ask).not.toHaveBeenCalled();
});

test("a worker's write that gave up on the lock gets 503 too", async () => {
  const api = await startApi();
  const unlock = lock(api.store);
  const impatient = new Sqlite(api.store.file, { timeout: 0 });
  const refusal = await (async () => impatient.exec('BEGIN IMMEDIATE'))().catch((error) => error);
  impatient.close();
  unlock();

  vi.spyOn(api.queries, 'ask').mockRejectedValue(new Error(refusal.message));
  await expectRefusal(api.call('/runs/1', { method: 'DELETE' }), 503, 'locked');
});
