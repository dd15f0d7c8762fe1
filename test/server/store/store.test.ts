import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { madeUpResult, madeUpRun, openStore, recordMadeUpRun } from '../../support/made-up-run.ts';

const filesBeside = (store) => readdirSync(path.dirname(store.file)).sort();
const DATABASE_FILES = ['runs.db', 'runs.db-shm', 'runs.db-wal'];

/** Another process that adds a run and then never finishes it. */
async function startStuckRun(file) {
  const script = `
    import { Store } from '${pathToFileURL(packagePath('dist/server/store/store.js'))}';
    const store = new Store(process.argv[1], { create: false });
    const runId = store.addRun(JSON.parse(process.argv[2]), '');
    store.setProgress(runId, 0.5);
    setInterval(() => store, 1000);
    console.log('under way');`;
  const args = ['--input-type=module', '-e', script, file, JSON.stringify(madeUpRun)];
  const child = spawn(process.execPath, args);
  onTestFinished(() => child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  return child;
}

test('a run goes from queued to done, and only then has a recording', () => {
  const store = openStore();
  const runId = store.addRun(madeUpRun, 'print');
  expect(store.run(runId)).toMatchObject({ id: 1, name: 'Made up', status: 'queued', progress: 0 });

  store.setProgress(runId, 0.25);
  expect(store.run(runId)).toMatchObject({ status: 'running', progress: 0.25 });
  expect([store.open(runId), store.findDone('print')]).toEqual([null, null]);

  store.finish(runId, madeUpResult);
  expect(store.run(runId)).toMatchObject({ status: 'done', progress: 1, error: null });
  expect(store.open(runId).summary).toEqual(madeUpResult.summary);
  expect([store.findDone('print'), store.findDone('other')]).toEqual([runId, null]);
  expect(filesBeside(store)).toEqual(DATABASE_FILES);
});

test('a write that fails at its last row leaves nothing of the result', () => {
  const store = openStore();
  const runId = store.addRun(madeUpRun, '');
  const lookups = [...madeUpResult.lookups, madeUpResult.lookups[0]];

  expect(() => store.finish(runId, { ...madeUpResult, lookups })).toThrow('UNIQUE');

  expect(store.run(runId).status).toBe('queued');
  const database = new Sqlite(store.file);
  expect(database.prepare('SELECT * FROM handoffs').all()).toEqual([]);
  database.close();
});

test('a run that has ended stays as it ended', () => {
  const store = openStore();
  const done = recordMadeUpRun(store);
  const failed = store.addRun(madeUpRun, '');
  store.fail(failed, 'first cause');

  for (const runId of [done, failed]) {
    store.fail(runId, 'second cause');
    store.setProgress(runId, 0.5);
    expect(() => store.finish(runId, madeUpResult)).toThrow('has already ended');
  }
  expect(store.run(done)).toMatchObject({ status: 'done', error: null });
  expect(store.run(failed)).toMatchObject({ status: 'failed', error: 'first cause' });
});

test("a killed process's run is marked failed, and a live one's is left alone", async () => {
  const store = openStore();
  const doomed = await startStuckRun(store.file);
  await startStuckRun(store.file);
  const statuses = () => store.runs(10).items.map(({ id, status }) => [id, status]);
  expect(statuses()).toEqual([
    [2, 'running'],
    [1, 'running'],
  ]);

  doomed.kill('SIGKILL');
  await once(doomed, 'exit');

  expect(statuses()).toEqual([
    [2, 'running'],
    [1, 'failed'],
  ]);
  expect(store.run(1).error).toBe('the process that was computing it stopped');
  expect(filesBeside(store)).toEqual([...DATABASE_FILES, 'runs.db-run-2'].sort());
});

test('a second store in the same process neither fails a run nor drops its lock', async () => {
  const store = openStore();
  const runId = store.addRun(madeUpRun, '');

  openStore(store.file).close();
  await startStuckRun(store.file);

  expect(store.run(runId).status).toBe('queued');
});

test('a scenario from before a setting existed gets its default', () => {
  const store = openStore();
  const { handoff: _, ...older } = madeUpRun.input.scenario;
  const runId = store.addRun({ ...madeUpRun, input: { ...madeUpRun.input, scenario: older } }, '');

  expect(store.details(runId).scenario.handoff.policy).toBe('longest-remaining');
});
