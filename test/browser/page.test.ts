import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { PALETTE } from '../../client/palette.ts';
import { packagePath } from '../../server/common/package-path.ts';
import { scratchFile } from '../support/scratch.ts';
import { scenarioFile, serve } from '../support/skychord.ts';
import { eventually, journey, openPage, pixelsOf } from './harness.ts';

const region = (page, name) => page.getByRole('region', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const clockOf = (page) => page.getByRole('timer').getAttribute('datetime');

async function type(page, time) {
  await page.getByLabel('Go to a UTC time').fill(time);
  await page.keyboard.press('Enter');
}

async function goTo(page, time) {
  await type(page, time);
  await eventually(() => clockOf(page)).toBe(`${time.slice(0, 19)}.000Z`);
}

journey('without WebGL the page says so, and the rest of it works', async () => {
  const { url } = await serve(scenarioFile({ durationS: 3600 }));
  const { handoffs } = await (await fetch(`${url}api/v1/runs/1/handoffs?kind=handoff`)).json();
  const { page, faults } = await openPage(`${url}?run=first&time=2022-06-17`, { webGl: false });
  await page.getByRole('alert').getByText('This browser has no WebGL').waitFor();
  await page.getByText('"first" is not').waitFor();

  await page.keyboard.press('?');
  await page.getByText('What you are looking at').waitFor();
  await page.keyboard.press('Escape');
  await page.getByText('What you are looking at').waitFor({ state: 'hidden' });

  await type(page, 'teatime');
  await page.getByText('"teatime" is not a time').waitFor();
  await type(page, '2022-06-20 10:00');
  await page.getByText('is outside this run').waitFor();

  const [{ time, chordId }] = handoffs;
  await region(page, 'Events').locator(`time[datetime="${time}"]`).click();
  await page.locator('.inspector').getByText(chordId.slice(0, 8)).first().waitFor();
  await eventually(() => clockOf(page)).toBe(`${time.slice(0, 19)}.000Z`);

  await button(page, '1,000×').click();
  await button(page, 'Play').click();
  await eventually(() => clockOf(page)).toBe('2022-06-17T01:00:00.000Z');
  await button(page, 'Play').waitFor();
  expect(faults).toEqual([]);
});

journey(
  'merged and relayed sub-chords show as connected, and failed satellites as failed',
  async () => {
    const scenario = {
      start: '2022-06-17T18:30:00Z',
      durationS: 600,
      constellation: {
        elements: 'starlink-2022-06-17',
        select: { nearestToPlane: { of: 'STARLINK-2617', count: 64 } },
      },
      handoff: { slotsPerSatellite: 1 },
      subChords: [
        { name: 'Barcelona', latDeg: 41.39, lonDeg: 2.17 },
        { name: 'Girona', latDeg: 41.98, lonDeg: 2.82 },
        { name: 'Tarragona', latDeg: 41.12, lonDeg: 1.25 },
        {
          name: '<b>Dakar</b>',
          latDeg: 14.7,
          lonDeg: -17.4,
          sharesWith: [{ subChord: 'Barcelona' }],
        },
      ],
      faults: [{ kind: 'satellite', serving: 'Barcelona', atS: 40 }],
    };
    const { url } = await serve(scratchFile('crowded.json', JSON.stringify(scenario)));
    const { events } = await (await fetch(`${url}api/v1/runs/1/events?kind=merge`)).json();
    const { page, faults } = await openPage(`${url}?time=2022-06-17T18:30:20Z`);
    await button(page, 'Reset view').waitFor();
    const panel = region(page, 'Sub-chords');

    await panel.getByText('4 of 4 connected').waitFor();
    await panel.getByText(`Merged with ${events[0].host}`).waitFor();
    await panel.getByText('Relayed through Barcelona').waitFor();
    await region(page, 'Globe').getByText('<b>Dakar</b>').waitFor();
    await eventually(() => pixelsOf(page, PALETTE.hosted)).not.toEqual([]);
    await eventually(() => pixelsOf(page, PALETTE.outage)).toEqual([]);

    await goTo(page, '2022-06-17T18:30:41Z');
    await panel.getByText('Failed: STARLINK').first().waitFor();
    await region(page, 'Events').getByText('Fault', { exact: true }).waitFor();
    await region(page, 'Legend').getByText('Failed satellite').waitFor();
    await eventually(() => pixelsOf(page, PALETTE.outage)).not.toEqual([]);
    expect(faults).toEqual([]);
  },
);

journey('the page shows names as text and the run’s warnings, and outlasts a restart', async () => {
  const name = '<b>Oslo</b> & co';
  const iridium = readFileSync(packagePath('tle', 'iridium-next-2022-06-17.tle'), 'utf8');
  const withCutRecord = iridium.trimEnd().slice(0, -30);
  const maskDeg = [
    { azimuthDeg: 0, elevationDeg: 5 },
    { azimuthDeg: 180, elevationDeg: 12 },
  ];
  const scenario = {
    name,
    start: '2022-06-27T00:00:00Z',
    durationS: 3600,
    constellation: { elements: scratchFile('cut.tle', withCutRecord) },
    subChords: [{ name, latDeg: 60, lonDeg: 11, maskDeg }],
  };
  const file = scratchFile('oslo.json', JSON.stringify(scenario));
  const options = [file, '--db', scratchFile('runs.db')];
  const first = await serve(...options);

  const { page } = await openPage(`${first.url}?time=2022-06-27T00:30Z`, { webGl: false });
  await page.getByRole('heading', { name }).waitFor();
  await region(page, 'Sub-chords').getByText(name).waitFor();
  expect(await page.locator('b').count()).toBe(0);
  await button(page, '2 warnings').click();
  expect(await page.getByLabel('Warnings').innerText()).toMatch(/cut\.tle.*more than 3 days/s);

  first.child.kill();
  await first.ended;
  await page.getByText('Reconnecting').waitFor();

  await serve(...options, '--port', new URL(first.url).port);
  await page.getByText('Reconnecting').waitFor({ state: 'hidden' });
  expect(await clockOf(page)).toBe('2022-06-27T00:30:00.000Z');
  await goTo(page, '2022-06-27T00:45:00Z');
});
