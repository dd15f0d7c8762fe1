import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { madeUpResult, madeUpRun, openStore, recordMadeUpRun } from '../../support/made-up-run.ts';
import { scratchFile } from '../../support/scratch.ts';
import { scenarioFile, skychord, startSkychord } from '../../support/skychord.ts';

function expectBadInput({ status, stdout, stderr }, message) {
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(message);
  expect([status, stdout]).toEqual([2, '']);
}

/** Its JSON is several times what a pipe holds. */
function listManyHandoffs() {
  const store = openStore();
  recordMadeUpRun(store);
  return startSkychord(['handoffs', 1, '--db', store.file, '--format', 'json']);
}

test.each([
  [['rum'], "unknown command 'rum' (Did you mean run?)"],
  [['run'], "missing required argument 'scenario'"],
  [['run', 'a', 'b'], 'too many arguments'],
  [['run', 'gone.yaml'], 'gone.yaml: there is no such file'],
  [['run', 'a', '--format', 'xml'], 'table, json, csv'],
  [['run', 'a', '--db', ''], 'must not be empty'],
  [['handoffs', 'first'], 'the number that `run` printed'],
  [['serve', '--port', '70000'], 'from 0 to 65535'],
  [['serve', '--host', ''], 'must not be empty'],
  [['passes', 'sky.tle'], '--site'],
])('%j gets one line and exit code 2', async (args, message) => {
  expectBadInput(await skychord(...args), message);
});

test('help and the version are no errors', async () => {
  const help = await skychord('--help');
  expect(help.status).toBe(0);
  expect(help.stdout).toMatch(/serve.*run.*handoffs.*passes.*elements/s);

  const version = await skychord('--version');
  expect(version).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
});

test('neither a bad scenario nor a reading command creates a database', async () => {
  const db = scratchFile('runs.db');

  expectBadInput(await skychord('run', scenarioFile({ seed: -1 }), '--db', db), 'seed: must be');
  expectBadInput(await skychord('handoffs', 1, '--db', db), 'there is no database here yet');
  expect(existsSync(db)).toBe(false);
});

test('`handoffs` says why a run has none to show', async () => {
  const store = openStore();
  store.addRun(madeUpRun, '');

  expectBadInput(await skychord('handoffs', 1, '--db', store.file), 'as it is queued');
  expectBadInput(await skychord('handoffs', 7, '--db', store.file), 'no run 7; the latest is 1');
});

test("a scenario's text cannot drive the terminal", async () => {
  const { stderr } = await skychord('run', scenarioFile({ '\x1b[2J': 1 }));
  expect(stderr).toContain('\uFFFD[2J: unknown key');
});

test('a slow reader gets all of a large output', async () => {
  const { child, ended } = listManyHandoffs();
  child.stdout.once('data', async () => {
    child.stdout.pause();
    await sleep(300);
    child.stdout.resume();
  });

  expect(JSON.parse((await ended).stdout).handoffs).toHaveLength(madeUpResult.handoffs.length);
});

test('a reader that leaves early causes no error', async () => {
  const { child, ended } = listManyHandoffs();
  child.stdout.destroy();

  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});
