import { copyFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { openStore } from '../../support/made-up-run.ts';
import { scratchFile } from '../../support/scratch.ts';
import { scenarioFile, serve, skychord, startSkychord } from '../../support/skychord.ts';

const get = async (server, route) => (await fetch(`${server.url}api/v1${route}`)).json();

test('with no scenario it prints a loopback URL once the default one is recorded', async () => {
  const server = await serve();

  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await get(server, '/runs')).runs).toMatchObject([{ status: 'done', satelliteCount: 64 }]);
  expect((await fetch(server.url)).headers.get('content-type')).toContain('text/html');
});

test('it stops cleanly on either signal, and a restart reuses the recording', async () => {
  const [scenario, db] = [scenarioFile(), scratchFile('runs.db')];

  for (const signal of ['SIGINT', 'SIGTERM']) {
    const server = await serve(scenario, '--db', db);
    expect((await get(server, '/runs')).runs).toHaveLength(1);

    server.child.kill(signal);
    expect(await server.ended).toMatchObject({ status: 0, stderr: '' });
  }
});

test('stopped while it computes, it prints no URL and leaves the run failed', async () => {
  const store = openStore();
  const month = { durationS: 30 * 86_400, constellation: { elements: 'starlink-2022-06-17' } };
  const server = startSkychord(['serve', scenarioFile(month), '--port', 0, '--db', store.file]);
  await expect.poll(() => store.run(1)?.status, { timeout: 60_000 }).toBe('running');

  server.child.kill('SIGINT');

  expect(await server.ended).toMatchObject({ status: 0, stdout: '' });
  expect(store.run(1)).toMatchObject({ status: 'failed', error: 'the server was stopped' });
});

test('a run replays without its input files, and the API and `handoffs` agree', async () => {
  const [db, elements] = [scratchFile('runs.db'), scratchFile('sky.tle')];
  copyFileSync(packagePath('tle', 'iridium-next-2022-06-17.tle'), elements);
  const scenario = scenarioFile({ constellation: { elements } });
  await skychord('run', scenario, '--db', db);
  for (const file of [scenario, elements]) rmSync(file);

  const server = await serve(scenarioFile({ seed: 2 }), '--db', db);
  const { stdout } = await skychord('handoffs', 1, '--db', db, '--format', 'json');

  const { handoffs } = JSON.parse(stdout);
  expect(handoffs.length).toBeGreaterThan(2);
  expect(await get(server, '/runs/1/handoffs')).toEqual({ handoffs, next: null });
  expect((await get(server, '/runs/1/state?at=2022-06-17T00:10Z')).satellites).toHaveLength(75);
});

test('a port that is taken is said plainly', async () => {
  const { port } = new URL((await serve(scenarioFile())).url);

  expect(await skychord('serve', '--port', port)).toEqual({
    status: 2,
    stdout: '',
    stderr: `error: port ${port} on 127.0.0.1 is already in use; choose another with --port\n`,
  });
});

test('at the info level each request is logged as JSON on standard error', async () => {
  const server = await serve(scenarioFile(), '--log-level', 'info');
  await get(server, '/health');

  await expect.poll(() => server.output.stderr, { timeout: 60_000 }).toContain('\n');
  expect(JSON.parse(server.output.stderr)).toMatchObject({ url: '/api/v1/health', status: 200 });
});
