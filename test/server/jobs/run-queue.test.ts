import { expect, onTestFinished, test } from 'vitest';
import { stringify } from 'yaml';
import { packagePath } from '../../../server/common/package-path.ts';
import { RunQueue } from '../../../server/jobs/run-queue.ts';
import { packRun } from '../../../server/store/packed-run.ts';
import { loadScenarioFile } from '../../../server/twin/scenario-file.ts';
import { startApi } from '../../support/api.ts';
import { openStore } from '../../support/made-up-run.ts';
import { SMALL_SCENARIO, scenarioFile, skychord } from '../../support/skychord.ts';

/** @param alter Gives other element sets for the scenario's own. */
async function load(changes = {}, alter = (sets) => sets) {
  const { input, warnings } = await loadScenarioFile(scenarioFile(changes));
  return packRun({ input: { ...input, elementSets: alter(input.elementSets) }, warnings });
}

function startQueue(capacity = 4) {
  const store = openStore();
  const queue = new RunQueue(store, capacity);
  onTestFinished(() => queue.close());
  return { store, queue };
}

test('a posted scenario computes in a worker to the digest that `run` gives', async () => {
  const api = await startApi();

  const answer = await api.post(stringify(SMALL_SCENARIO), 'application/yaml');
  expect(answer.status).toBe(202);
  expect(await answer.json()).toMatchObject({ id: 2, status: 'queued' });
  await expect
    .poll(() => api.get('/runs/2'), { timeout: 60_000 })
    .toMatchObject({ status: 'done' });

  const run = await api.get('/runs/2');
  const { stdout } = await skychord('run', scenarioFile(), '--format', 'json');
  expect(run.summary.digest).toBe(JSON.parse(stdout).digest);
  expect(JSON.stringify(run)).not.toContain(packagePath());
});

test('a full queue refuses a run, and has room again once one has ended', async () => {
  const { store, queue } = startQueue(1);
  const run = await load();

  const job = queue.submit(run);
  expect(queue.submit(run)).toBeNull();
  expect(store.runs(10).items).toHaveLength(1);

  await job.finished;
  expect(queue.submit(run)).toMatchObject({ runId: 2 });
});

test('the API answers a full queue with 503 and a time to wait', async () => {
  const api = await startApi({ capacity: 0 });
  const answer = await api.post(SMALL_SCENARIO);
  expect([answer.status, answer.headers.get('retry-after')]).toEqual([503, '10']);
});

test('a recording is reused for the same input only', async () => {
  const { queue } = startQueue();
  const run = await load();
  await queue.submitUnlessRecorded(run).finished;

  const fewerSatellites = await load({}, (sets) => sets.slice(1));
  expect(queue.submitUnlessRecorded(await load()).runId).toBe(1);
  expect(queue.submitUnlessRecorded(await load({ seed: 2 })).runId).toBe(2);
  expect(queue.submitUnlessRecorded(fewerSatellites).runId).toBe(3);
});

test('a run that throws is marked failed, and the next one still computes', async () => {
  const { store, queue } = startQueue();
  const run = await load();

  const broken = queue.submit(await load({}, () => [null]));
  const sound = queue.submit(run);

  await expect(broken.finished).rejects.toThrow('null');
  await sound.finished;
  expect(store.runs(10).items).toMatchObject([
    { status: 'done' },
    { status: 'failed', error: expect.stringContaining('an internal error') },
  ]);
});

test('closing the queue fails the runs that have not ended', async () => {
  const { store, queue } = startQueue();
  const run = await load();
  const jobs = [queue.submit(run), queue.submit(run)];

  await queue.close();

  for (const { runId, finished } of jobs) {
    await finished;
    expect(store.run(runId)).toMatchObject({ status: 'failed', error: 'the server was stopped' });
  }
});

test('the same input joins the unfinished job, unless that was cancelled', async () => {
  const { store, queue } = startQueue();
  const run = await load();

  const { runId } = queue.submitUnlessRecorded(run);
  expect(queue.submitUnlessRecorded(await load()).runId).toBe(runId);

  store.cancel(runId);
  expect(queue.submitUnlessRecorded(run).runId).toBe(runId + 1);
});
