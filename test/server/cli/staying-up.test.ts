// Real processes, real kills, and a limit on the size of files for a full disk.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { openStore, recordMadeUpRun } from '../../support/made-up-run.ts';
import { scratchFile } from '../../support/scratch.ts';
import {
  BIN,
  SMALL_SCENARIO,
  scenarioFile,
  serve,
  skychord,
  startSkychord,
} from '../../support/skychord.ts';

const PATIENCE = { timeout: 60_000, interval: 20 };
const LONG = { durationS: 7 * 86_400 };
const STOPPED = { status: 'failed', error: 'the process that was computing it stopped' };
const RESULT_TABLES = ['run_results', 'pass_chunks', 'handoffs', 'ring_links', 'lookups', 'events'];

/** At the result's last table this overflows SQLite's cache into the log, and then never ends. */
const STALL_THE_WRITE = `
  CREATE TABLE ballast (bytes BLOB);
  CREATE TRIGGER stall AFTER INSERT ON journal_volumes BEGIN
    INSERT INTO ballast VALUES (zeroblob(24000000));
    SELECT (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n);
  END`;

function inDatabase(db, use) {
  const database = new Sqlite(db);
  try {
    return use(database);
  } finally {
    database.close();
  }
}

const resultOf = (db, runId) =>
  inDatabase(db, (database) =>
    RESULT_TABLES.flatMap((table) =>
      database.prepare(`SELECT * FROM ${table} WHERE run_id = ?`).all(runId),
    ),
  );

function expectOnlyFirstResult(db, firstResult) {
  expect(inDatabase(db, (database) => database.pragma('integrity_check'))).toEqual([
    { integrity_check: 'ok' },
  ]);
  expect(firstResult.length).toBeGreaterThan(10);
  expect(resultOf(db, 1)).toEqual(firstResult);
  expect(resultOf(db, 2)).toEqual([]);
}

const untilHalfWritten = (db) =>
  expect.poll(() => statSync(`${db}-wal`).size, PATIENCE).toBeGreaterThan(4_000_000);

async function kill({ child, ended }) {
  child.kill('SIGKILL');
  await ended;
  expect(child.signalCode).toBe('SIGKILL');
}

function apiOf({ url }) {
  const call = (route, init = {}) => fetch(`${url}api/v1${route}`, init);
  const headers = { 'content-type': 'application/json' };
  return {
    call,
    get: async (route) => (await call(route)).json(),
    post: (changes = {}) =>
      call('/runs', {
        method: 'POST',
        headers,
        body: JSON.stringify({ ...SMALL_SCENARIO, ...changes }),
      }),
  };
}

/** The command can write no file past this size. */
function startCramped(kilobytes, ...args) {
  const script = `ulimit -f ${2 * kilobytes} && exec "$@"`;
  const child = spawn('sh', ['-c', script, 'sh', process.execPath, BIN, ...args]);
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  const ended = once(child, 'close').then(([status]) => ({ status, stderr }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return { child, ended };
}

async function serveCramped(kilobytes, scenario, db) {
  const server = startCramped(kilobytes, 'serve', scenario, '--port', '0', '--db', db);
  const said = await Promise.race([once(server.child.stdout, 'data'), server.ended]);
  expect(said).toEqual([expect.any(Buffer)]);
  return { ...server, url: /http:\S+/.exec(String(said[0]))[0] };
}

test.each([
  ['computing', LONG],
  ['writing its result', {}],
])('`run`, killed while %s, leaves a failed run and the earlier one', async (moment, changes) => {
  const store = openStore();
  const db = store.file;
  const firstResult = resultOf(db, recordMadeUpRun(store));
  inDatabase(db, (database) => database.exec(STALL_THE_WRITE));

  const command = startSkychord(['run', scenarioFile(changes), '--db', db]);
  if (moment === 'computing') await expect.poll(() => store.statusOf(2), PATIENCE).toBe('running');
  else await untilHalfWritten(db);
  expect(store.run(2).status).toBe('running');
  await kill(command);

  expect(store.runs(10).items).toMatchObject([STOPPED, { status: 'done' }]);
  expect(store.open(2)).toBeNull();
  expectOnlyFirstResult(db, firstResult);
});

test('`serve`, killed at one moment after another, loses no finished run', async () => {
  const [scenario, db] = [scenarioFile(), scratchFile('runs.db')];

  // As soon as its first run is done, which is then only in the log.
  await kill(await serve(scenario, '--db', db));

  // In the middle of a result.
  const writing = await serve(scenario, '--db', db);
  const firstResult = resultOf(db, 1);
  inDatabase(db, (database) => database.exec(STALL_THE_WRITE));
  await apiOf(writing).post({ seed: 2 });
  await untilHalfWritten(db);

  // A request that must wait for the write lock holds up no other.
  const cancelling = apiOf(writing).call('/runs/2/cancel', { method: 'POST' });
  const posting = apiOf(writing).post();
  const waiting = Promise.allSettled([cancelling, posting]);
  for (let request = 0; request < 20; request++) {
    expect((await apiOf(writing).call('/runs/2/handoffs')).status).toBe(409);
  }
  await kill(writing);
  expect(await waiting).toMatchObject([{ status: 'rejected' }, { status: 'rejected' }]);

  // With one run under way and another just accepted.
  const computing = await serve(scenario, '--db', db);
  await apiOf(computing).post(LONG);
  await expect
    .poll(() => apiOf(computing).get('/runs/3'), PATIENCE)
    .toMatchObject({ status: 'running' });
  await apiOf(computing).post(LONG);
  await kill(computing);

  // The next server finds no room even to mark those two.
  const api = apiOf(await serveCramped(32, scenario, db));
  const { runs } = await api.get('/runs');
  expect(runs).toMatchObject([STOPPED, STOPPED, STOPPED, { id: 1, status: 'done' }]);
  expect((await api.get('/runs?status=running')).runs).toEqual([]);
  expect((await api.call('/runs/1/handoffs')).status).toBe(200);
  expect((await api.call('/runs/3/handoffs')).status).toBe(409);
  expectOnlyFirstResult(db, firstResult);
  expect(readdirSync(path.dirname(db)).filter((name) => name.includes('-run-'))).toEqual([]);
});

test('on a full disk a server fails the run, answers 507 and lives on', async () => {
  const [scenario, db] = [scenarioFile(), scratchFile('runs.db')];
  await skychord('run', scenario, '--db', db);
  const firstResult = resultOf(db, 1);
  const api = apiOf(await serveCramped(96, scenario, db));

  expect((await api.post({ seed: 2 })).status).toBe(202);
  await expect
    .poll(() => api.get('/runs/2'), PATIENCE)
    .toMatchObject({ status: 'failed', error: expect.stringMatching(/disk .* is full/) });

  await expect.poll(async () => (await api.post()).status, PATIENCE).toBe(507);
  const body = readFileSync(packagePath('tle/starlink-2022-06-17.tle'));
  expect((await api.call('/catalogues?name=mine', { method: 'POST', body })).status).toBe(507);
  const again = await api.post();
  expect(await again.json()).toMatchObject({ status: 507, detail: expect.stringMatching(/full/) });

  await expect
    .poll(
      async () => (await api.get('/runs')).runs.filter((run) => run.status !== 'failed'),
      PATIENCE,
    )
    .toMatchObject([{ id: 1, status: 'done' }]);
  expect((await api.get('/runs/1/handoffs')).handoffs).not.toEqual([]);
  expectOnlyFirstResult(db, firstResult);

  // Another process, which has room, shares the database, and the server shows its run.
  expect(await skychord('run', scenario, '--db', db)).toMatchObject({ status: 0 });
  const [latest] = (await api.get('/runs')).runs;
  expect(await api.get(`/runs/${latest.id}/handoffs`)).toEqual(await api.get('/runs/1/handoffs'));
  expect(latest.id).toBeGreaterThan(2);
});

test('a server whose log finds the disk full lives on', async () => {
  const log = scratchFile('full.log', Buffer.alloc(4 * 2 ** 20));
  const script = `ulimit -f 4096 && exec "$@" 2>>"${log}"`;
  const command = [BIN, 'serve', scenarioFile(), '--port', '0', '--log-level', 'info'];
  const db = ['--db', scratchFile('runs.db')];
  const child = spawn('sh', ['-c', script, 'sh', process.execPath, ...command, ...db]);
  onTestFinished(() => void child.kill('SIGKILL'));

  const [said] = await once(child.stdout, 'data');
  const api = apiOf({ url: /http:\S+/.exec(String(said))[0] });
  for (let request = 0; request < 3; request++) {
    expect(await api.get('/health')).toEqual({ status: 'ok' });
  }
  expect(statSync(log).size).toBe(4 * 2 ** 20);
});

test('on a full disk `run` says so, and leaves a failed run and the earlier one', async () => {
  const earlier = openStore();
  const db = earlier.file;
  const firstResult = resultOf(db, recordMadeUpRun(earlier));
  earlier.close();

  const { ended } = startCramped(96, 'run', scenarioFile(), '--db', db);

  expect(await ended).toEqual({
    status: 1,
    stderr: expect.stringMatching(/^error: the disk .* is full/),
  });
  expect(openStore(db).runs(10).items).toMatchObject([{ status: 'failed' }, { status: 'done' }]);
  expectOnlyFirstResult(db, firstResult);
});

test('the commands refuse a newer database and a file that is none, and change no byte', async () => {
  const store = openStore();
  store.close();
  inDatabase(store.file, (database) => database.pragma('user_version = 2'));

  for (const [command, db, message] of [
    [['serve', '--port', 0], store.file, 'newer Skychord'],
    [['run'], scratchFile('notes.db', 'Not a database. '.repeat(100)), 'not a Skychord database'],
  ]) {
    const before = readFileSync(db);
    const { status, stderr } = await skychord(...command, scenarioFile(), '--db', db);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(readFileSync(db).equals(before)).toBe(true);
  }
});
