import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../server/common/package-path.ts';
import { scratchFile } from '../support/scratch.ts';
import { scenarioFile, serve } from '../support/skychord.ts';
import { eventually, journey, openPage } from './harness.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const titleOf = (page) => page.getByRole('heading', { level: 1 }).textContent();
const clockOf = (page) => page.getByRole('timer').getAttribute('datetime');

async function start() {
  const { url } = await serve(scenarioFile());
  return { url, get: async (route) => (await fetch(`${url}api/v1${route}`)).json() };
}

journey('a new run is made from an upload, opened, and deleted', async () => {
  const { url, get } = await start();
  const { page, faults } = await openPage(`${url}?view=plan`, { webGl: false });
  const name = '<b>North</b> & "south"';
  const lines = readFileSync(packagePath('tle/iridium-next-2022-06-17.tle'), 'utf8').split('\n');
  const file = scratchFile('mine.tle', lines.with(4, lines[4].slice(0, 40)).join('\n'));

  await button(page, 'New run').click();
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByLabel('Duration').fill('0,25');
  await page.locator('input[type=file]').setInputFiles(file);
  await page.getByText('1 record skipped').waitFor();
  await button(page, 'A plane').click();

  await button(page, 'Run and open').click();
  await page.getByText('Add at least one site.').waitFor();
  await button(page, 'Type one in').click();
  await page.getByLabel('Site’s latitude').fill(`78°15'N 15°30'W`);
  await page.keyboard.press('Tab');
  await page.getByText('Read as 78.2500° N, 15.5000° W').waitFor();
  await page.getByLabel('Mask, °').fill('8');
  await page.getByLabel('Handoff policy').selectOption('highest-elevation');
  await page.getByLabel('Lookups', { exact: true }).fill('5');

  // The draft outlasts the view.
  await button(page, 'Watch').click();
  await button(page, 'Plan').click();
  const saving = page.waitForEvent('download');
  await button(page, 'Scenario file').click();
  const saved = parse(readFileSync(await (await saving).path(), 'utf8'));

  await button(page, 'Run and open').click();
  await eventually(() => titleOf(page)).toBe(name);
  const run = await get('/runs/2');
  expect(run.scenario).toEqual(saved);
  expect(run.satelliteCount).toBe(11);
  expect(run.warnings.join()).not.toContain('days from');
  expect(run.scenario).toMatchObject({
    durationS: 900,
    constellation: { elements: 'mine.tle' },
    handoff: { policy: 'highest-elevation' },
    subChords: [{ latDeg: 78.25, lonDeg: -15.5, maskDeg: 8 }],
    traffic: { lookups: 5 },
  });

  await button(page, 'Runs').click();
  await page.getByRole('button', { name: /Run 2 ·/ }).click();
  await button(page, 'Start from this one').waitFor();
  await button(page, 'Delete').click();
  const asked = [];
  page.on('request', (request) => asked.push(`${request.method()} ${request.url()}`));
  await button(page, 'Delete for good').click();
  await eventually(() => titleOf(page)).toBe('Arctic');
  expect((await get('/runs')).runs).toHaveLength(1);
  expect(asked.findLast((request) => request.includes('/runs/2'))).toMatch(/^DELETE/);
  expect(faults).toEqual([]);
});

journey('a what-if opens at its moment, and leads back to its parent', async () => {
  const { url, get } = await start();
  const time = '2022-06-17T00:10:00.000Z';
  const [{ satelliteId }] = (await get(`/runs/1/state?at=${time}`)).subChords;
  const address = `${url}?time=${time}&satellite=${satelliteId}`;
  const { page, faults } = await openPage(address, { webGl: false });

  await button(page, 'Fail this satellite now').click();
  await button(page, 'Close').click();
  await eventually(() => titleOf(page)).toContain('fails at 00:10:00 UTC');
  expect(await clockOf(page)).toBe(time);
  expect(await get('/runs/2')).toMatchObject({
    parentId: 1,
    scenario: { faults: [{ kind: 'satellite', satellites: [satelliteId], atS: 600 }] },
  });

  await button(page, 'Back to run 1').click();
  await eventually(() => titleOf(page)).toBe('Arctic');
  expect(await clockOf(page)).toBe(time);

  await page.goto(`${url}?run=2&time=${time}`);
  await page.getByText('Run 2 · what-if of run 1 · ').getByRole('button').click();
  await eventually(() => titleOf(page)).toBe('Arctic');
  expect(await clockOf(page)).toBe(time);
  expect(faults).toEqual([]);
});
