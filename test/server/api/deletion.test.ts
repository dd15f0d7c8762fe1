import Sqlite from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { startApi } from '../../support/api.ts';
import { madeUpResult, madeUpRun, openStore, recordMadeUpRun } from '../../support/made-up-run.ts';

function rowsOf(store, runId) {
  const database = new Sqlite(store.file);
  const count = (rows) => database.prepare(`SELECT count(*) FROM ${rows} = ?`).pluck().get(runId);
  const counts = ['runs WHERE id', 'ring_links WHERE run_id'].map(count);
  database.close();
  return counts;
}

test('a deletion that was cut short shows nothing, and the next server completes it', async () => {
  const store = openStore();
  const runId = recordMadeUpRun(store);
  const whatIf = { ...madeUpRun, branch: { parentId: runId, timeMs: 0 } };
  const earlier = store.addRun(whatIf, '');
  store.deleted.add(runId);
  store.deleted.sweep();
  const later = store.addRun(whatIf, '');

  expect(rowsOf(store, runId)[0]).toBe(1);
  expect([store.run(runId), store.open(runId), store.findDone('made up')]).toEqual([
    null,
    null,
    null,
  ]);
  expect(store.runs(10).items).toMatchObject(
    [later, earlier].map((id) => ({ id, parentId: null })),
  );

  await startApi({ store });
  await expect.poll(() => rowsOf(store, runId), { timeout: 30_000 }).toEqual([0, 0]);
  expect(rowsOf(store, later + 1)).toEqual([1, madeUpResult.ringLinks.length]);
});

test.each([
  ['a partial answer', async () => ({ items: [], next: null })],
  ['a fault', () => Promise.reject(new Error('a row is missing'))],
])('a run that is deleted during a query gives 404, not %s', async (_, answer) => {
  const { store, queries, get } = await startApi();
  vi.spyOn(queries, 'ask').mockImplementation(() => {
    store.deleted.add(1);
    return answer();
  });

  expect(await get('/runs/1/passes')).toMatchObject({ status: 404, detail: 'there is no run 1' });
});

test('a deletion that the disk did not take says so', async () => {
  const { queries, call } = await startApi();
  vi.spyOn(queries, 'ask').mockResolvedValue(undefined);

  const problem = await (await call('/runs/1', { method: 'DELETE' })).json();
  expect(problem).toMatchObject({
    status: 507,
    detail: expect.stringContaining('cannot be deleted'),
  });
});
