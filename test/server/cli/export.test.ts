import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { exportCommand } from '../../../server/cli/export.ts';
import handoffsPage from '../../../server/jobs/queries/handoffs-page.ts';
import { startApi } from '../../support/api.ts';
import { openFormat1 } from '../../support/format-1.ts';
import { scratchFile } from '../../support/scratch.ts';
import { skychord } from '../../support/skychord.ts';
import { capture } from './capture.ts';

async function printed(store, ...args) {
  const run = () =>
    exportCommand().parseAsync(['1', ...args, '--db', store.file], { from: 'user' });
  return (await capture(run)).stdout;
}

test('the command line and the API write the same files, and loads come in pages', async () => {
  const api = await startApi();
  const { loads } = await api.get('/runs/1/loads');
  const cases = {
    passes: ['passes'],
    'handoffs?kind=loss': ['handoffs', '--kind', 'loss'],
    'lookups?format=json': ['lookups', '--format', 'json'],
    'gaps?kind=outage': ['gaps', '--kind', 'outage'],
    events: ['events'],
    loads: ['loads'],
    'geojson?maskDeg=40': ['geojson', '--mask', '40'],
    'czml?satellites=serving': ['czml', '--satellites', 'serving'],
  };
  for (const [route, args] of Object.entries(cases)) {
    const answer = await api.call(`/runs/1/exports/${route}`);
    expect(await printed(api.store, ...args), route).toBe(await answer.text());
  }

  const { events } = await api.get('/runs/1/events?limit=10000');
  expect(await api.get('/runs/1/exports/events?format=json')).toEqual({ events });
  expect(await api.get('/runs/1/exports/loads?format=json')).toEqual({ loads });
  expect(await printed(api.store, 'events')).not.toMatch(/(?:^|,)"?=/m);
  expect(await printed(api.store, 'events')).toContain("'=");

  const first = await api.get('/runs/1/loads?limit=2');
  const rest = await api.get(`/runs/1/loads?cursor=${first.next}`);
  expect([first.loads, rest.loads, rest.next]).toEqual([loads.slice(0, 2), loads.slice(2), null]);
  const one = await api.get(`/runs/1/loads?satellite=${loads[3].satelliteId}`);
  expect(one.loads).toEqual([loads[3]]);
});

test('bad options are named, and no file is replaced or left half made', async () => {
  const store = openFormat1();
  const output = scratchFile('scene.czml');
  const refusals = [
    ['--sub-chord: does not apply to czml', 'czml', '--sub-chord', 'Suva'],
    ['--from: "noon" is not', 'gaps', '--from', 'noon'],
    ['has no satellite 5', 'czml', '--satellites', '5', '-o', output],
    ['it exists already', 'run', '-o', store.file],
  ];
  for (const [cause, ...args] of refusals) {
    await expect(printed(store, ...args)).rejects.toThrow(cause);
  }
  expect([existsSync(output), existsSync(store.file)]).toEqual([false, true]);
});

test('a run goes through a file into a new database', async () => {
  const [file, copy, db] = ['run.skychord', 'copy.skychord', 'new.db'].map((name) =>
    scratchFile(name),
  );
  await printed(openFormat1(), 'run', '-o', file);

  const { stdout } = await skychord('import', file, '--db', db, '--format', 'json');
  expect(JSON.parse(stdout)).toEqual({ runId: 1 });
  expect(await skychord('export', 1, 'run', '--db', db, '-o', copy)).toMatchObject({ status: 0 });
  expect(readFileSync(copy).equals(readFileSync(file))).toBe(true);
});

test('an export whose run is deleted meanwhile fails, and leaves no file', async () => {
  const store = openFormat1();
  const output = scratchFile('handoffs.csv');
  const answer = vi.spyOn(handoffsPage, 'answer').mockImplementation(() => {
    store.deleted.add(1);
    return { items: [], next: null };
  });
  onTestFinished(() => answer.mockRestore());

  await expect(printed(store, 'handoffs', '-o', output)).rejects.toThrow(
    'deleted during the export',
  );
  expect(existsSync(output)).toBe(false);
});
