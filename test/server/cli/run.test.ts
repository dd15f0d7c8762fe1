import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/scratch.ts';
import { BIN, scenarioFile, skychord, startSkychord } from '../../support/skychord.ts';

test('the three formats tell the same summary, and a pipe gets no progress', async () => {
  const run = (format) => skychord('run', scenarioFile(), '--format', format);
  const [json, csv, table] = await Promise.all(['json', 'csv', 'table'].map(run));

  expect(json).toMatchObject({ status: 0, stderr: '' });
  const { runId, digest, subChords, lookups, keys } = JSON.parse(json.stdout);
  expect([runId, lookups.total, keys.acknowledged]).toEqual([1, 5, 10]);
  expect(subChords.map(({ name }) => name)).toEqual(['Longyearbyen', 'Tromsø']);

  expect(parse(csv.stdout, { columns: true, cast: true })).toEqual(
    subChords.map(({ name, ...figures }) => ({ runId, subChord: name, ...figures })),
  );
  expect(table.stdout).toMatch(/^Run 1: Arctic\n.*Tromsø .*of 5 found/s);
  expect(table.stdout).toContain(digest);
  expect(table.stdout).not.toMatch(/connected|merges|Faults|unlisted/);
});

test('commands that start together on a new database each get a run', async () => {
  const args = ['run', scenarioFile(), '--db', scratchFile('runs.db'), '--format', 'json'];
  const results = await Promise.all([1, 2, 3, 4].map(() => skychord(...args)));

  expect(results.map(({ stderr }) => stderr)).toEqual(['', '', '', '']);
  expect(results.map(({ stdout }) => JSON.parse(stdout).runId).sort()).toEqual([1, 2, 3, 4]);
});

test.runIf(process.platform === 'linux')(
  'the database is --db, or else SKYCHORD_DB, or else in the data directory',
  async () => {
    const folder = scratchFolder();
    const files = ['option.db', 'variable.db', 'skychord/skychord.db'].map((name) =>
      path.join(folder, name),
    );
    const filesAfter = async (options, SKYCHORD_DB) => {
      const env = { SKYCHORD_DB, XDG_DATA_HOME: folder };
      await startSkychord(['run', scenarioFile(), ...options], env).ended;
      return files.map((file) => existsSync(file));
    };

    expect(await filesAfter(['--db', files[0]], files[1])).toEqual([true, false, false]);
    expect(await filesAfter([], files[1])).toEqual([true, true, false]);
    expect(await filesAfter([], undefined)).toEqual([true, true, true]);
  },
);

test.runIf(process.platform === 'linux')(
  'a disk with no room gets one line, and loses no run',
  async () => {
    const db = scratchFile('runs.db');
    await skychord('run', scenarioFile(), '--db', db);

    // A limit on the size of files stands in for the disk: 200 blocks hold the input, not the result.
    const args = [BIN, 'run', scenarioFile({ traffic: { lookups: 1500 } }), '--db', db];
    const limited = ['-c', 'ulimit -f 200 && exec "$@"', 'bash', process.execPath, ...args];
    const { status, stderr } = spawnSync('bash', limited, { encoding: 'utf8' });

    expect(stderr).toMatch(/^error: the disk that holds the database is full.*\n$/);
    expect(status).toBe(1);
    expect((await skychord('handoffs', 1, '--db', db)).status).toBe(0);
    expect((await skychord('handoffs', 2, '--db', db)).stderr).toContain('it failed');
  },
);
