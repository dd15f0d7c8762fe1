import { expect } from 'vitest';
import { scratchFile } from '../support/scratch.ts';
import { SMALL_SCENARIO, scenarioFile, serve, skychord } from '../support/skychord.ts';
import { eventually, journey, openPage } from './harness.ts';

journey('two runs stand side by side, and a mobile site shows its field', async () => {
  const db = scratchFile('runs.db');
  const fleet = { name: 'Fleet', latDeg: 75, lonDeg: 0, gateways: 12, mobile: { rangeM: 600 } };
  const other = await skychord(
    'run',
    scenarioFile({ name: '<b>Other</b>' }),
    '--db',
    db,
    '--format',
    'json',
  );
  const shown = scenarioFile({ durationS: 300, subChords: [...SMALL_SCENARIO.subChords, fleet] });
  const { url } = await serve(shown, '--db', db);
  const { page, faults } = await openPage(
    `${url}?view=compare&subChord=Fleet&time=2022-06-17T00:00:00Z`,
    { webGl: false },
  );

  const handoffs = JSON.parse(other.stdout).subChords.reduce((sum, each) => sum + each.handoffs, 0);
  const row = (name) => () =>
    page
      .getByRole('row', { name: new RegExp(`^${name} `) })
      .getByRole('cell')
      .allInnerTexts();
  await eventually(row('durationS')).toEqual(['300', '1200']);
  expect((await row('Handoffs')())[1]).toBe(String(handoffs));
  expect(await page.getByRole('combobox', { name: 'against' }).innerText()).toBe(
    'Run 1: <b>Other</b>',
  );

  const timelines = page.getByRole('list', { name: 'Timelines' });
  expect(await timelines.getByRole('listitem', { name: 'Fleet' }).innerText()).toContain(
    'Not in this run',
  );
  await eventually(() => page.locator('.field-map circle').count()).toBe(12);
  expect(await page.locator('.field-map .is-landmark').count()).toBe(6);

  // An eighth of the longer run.
  const box = await timelines.locator('.compare-lane').first().boundingBox();
  await page.mouse.click(box.x + box.width / 8, box.y + 5);
  await eventually(() => page.url()).toMatch(/time=2022-06-17T00:02:[23]/);
  expect(faults).toEqual([]);
});
