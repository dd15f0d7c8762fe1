import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mockCelestrak } from '../../support/mock-celestrak.ts';
import { scratchFile, scratchFolder } from '../../support/scratch.ts';
import { scenarioFile, startSkychord } from '../../support/skychord.ts';

async function setUp() {
  const mock = await mockCelestrak();
  const env = { SKYCHORD_CELESTRAK_URL: mock.url, SKYCHORD_CACHE: scratchFolder() };
  return { mock, skychord: (...args) => startSkychord(args, env).ended };
}

test('fetch saves a group, and a scenario that names it shares the download', async () => {
  const { mock, skychord } = await setUp();
  const output = scratchFile('starlink.csv');

  const fetched = await skychord('fetch', 'starlink', '--output', output, '--format', 'json');
  expect(JSON.parse(fetched.stdout)).toMatchObject({ status: 'downloaded', satellites: 2 });
  expect(readFileSync(output, 'utf8')).toContain('MOCK-100001');

  const earliestMs = Date.now() - 1000;
  const constellation = { celestrak: { group: 'starlink' } };
  const { stdout, stderr } = await skychord('run', scenarioFile({ start: 'now', constellation }));
  const startMs = Date.parse(/^(\S+) to .*satellites: 2,/m.exec(stdout)[1]);

  expect(stderr).toBe('');
  expect(startMs).toBeGreaterThanOrEqual(earliestMs);
  expect(startMs).toBeLessThanOrEqual(Date.now());
  expect(mock.asked).toHaveLength(1);
});

test('nothing is downloaded for old elements, or for a name that is no group', async () => {
  const { mock, skychord } = await setUp();
  expect((await skychord('run', scenarioFile({ start: 'now' }))).stderr).toMatch(/warning: .*days/);
  expect(await skychord('fetch', '../x&FORMAT=tle')).toMatchObject({ status: 2, stdout: '' });
  expect(mock.asked).toEqual([]);
});
