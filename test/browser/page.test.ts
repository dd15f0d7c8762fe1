import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { PALETTE } from '../../client/palette.ts';
import { packagePath } from '../../server/common/package-path.ts';
import { scratchFile } from '../support/scratch.ts';
import { serve } from '../support/skychord.ts';
import { findChromium, launch, openPage, PATIENCE_MS, pixelsOf } from './harness.ts';

const NO_BROWSER = 'no chromium on PATH, and CHROMIUM_PATH is not set';
const executable = findChromium();
const isSkipped = !executable && !process.env.CI;
// Straight to the terminal, since a reporter may hold back what a skipped file logs.
if (isSkipped) process.stderr.write(`\nSKIPPED the browser tests: ${NO_BROWSER}.\n\n`);

const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });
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

describe.skipIf(isSkipped)('the page in Chromium', { timeout: 5 * PATIENCE_MS }, () => {
  let folder: string;
  let browser: Browser;

  beforeAll(async () => {
    if (!executable) throw new Error(`CI must run the browser tests, but there is ${NO_BROWSER}`);
    folder = mkdtempSync(path.join(tmpdir(), 'skychord-browser-'));
    browser = await launch(executable);
  });

  afterAll(async () => {
    await browser?.close();
    if (folder) rmSync(folder, { recursive: true, force: true });
  });

  /** The tests share a database, so the default run is computed once. */
  async function serveDefault() {
    const { url } = await serve('--db', path.join(folder, 'runs.db'));
    const api = async (route) => (await fetch(`${url}api/v1/runs/1/${route}`)).json();
    return { url, api };
  }

  /** With no globe to draw, the panels answer quickly. */
  async function openPaused(url) {
    const opened = await openPage(browser, url, { webGl: false });
    await button(opened.page, 'Pause').click();
    return opened;
  }

  test('opens on both cities covered, and shows a handoff, a lookup and an outage', async () => {
    const { url, api } = await serveDefault();
    const { page, faults } = await openPage(browser, url);
    await button(page, 'Pause').click();
    await page.getByText('64 satellites').waitFor();
    await button(page, 'Reset view').waitFor();
    await page.getByText('2 of 2 covered').waitFor();

    const opening = await clockOf(page);
    const [handoff] = (await api(`handoffs?from=${opening}&limit=1`)).handoffs;
    const speed = Number.parseInt(await page.locator('[aria-pressed=true]').textContent(), 10);
    expect(handoff.kind).toBe('handoff');
    expect((Date.parse(handoff.time) - Date.parse(opening)) / speed).toBeLessThan(15_000);

    await eventually(() => pixelsOf(page, PALETTE.satellite)).not.toEqual([]);
    const satellites = await pixelsOf(page, PALETTE.satellite);
    expect(await pixelsOf(page, PALETTE.served)).not.toEqual([]);
    expect(await pixelsOf(page, PALETTE.outage)).toEqual([]);

    await page.getByRole('application').press('Space');
    await region(page, 'Sub-chords').getByText(handoff.chordId).first().waitFor();
    await region(page, 'Lookup')
      .getByText(/Hop \d+ of \d+/)
      .waitFor();
    await page.keyboard.press('Space');

    const [lookup] = (await api('lookups?outcome=found&limit=1')).lookups;
    await goTo(page, lookup.time);
    await region(page, 'Lookup').getByText(`Found: ${lookup.value}`).waitFor();
    await eventually(() => pixelsOf(page, PALETTE.lookup)).not.toEqual([]);
    expect(await pixelsOf(page, PALETTE.satellite)).not.toEqual(satellites);

    await goTo(page, '2022-06-17T03:00:00Z');
    await page.getByText('0 of 2 covered').waitFor();
    await eventually(() => pixelsOf(page, PALETTE.outage)).not.toEqual([]);
    expect(await pixelsOf(page, PALETTE.served)).toEqual([]);
    expect(faults).toEqual([]);
  });

  test('without WebGL it says so, and the clock still goes wherever it is sent', async () => {
    const { url, api } = await serveDefault();
    const { page, faults } = await openPaused(url);
    await page.getByRole('alert').getByText('This browser has no WebGL').waitFor();

    await type(page, 'teatime');
    await page.getByText('"teatime" is not a time').waitFor();
    await type(page, '2022-06-20 10:00');
    await page.getByText('is outside this run').waitFor();

    await goTo(page, '2022-06-17T18:50:00Z');
    const { subChords } = await api('state?at=2022-06-17T18:50:00Z');
    expect(await region(page, 'Sub-chords').locator('code').allTextContents()).toEqual(
      subChords.map(({ chordId }) => chordId),
    );

    const [handoff] = (await api('handoffs?kind=handoff&from=2022-06-17T18:55:00Z')).handoffs;
    await region(page, 'Events').locator(`time[datetime="${handoff.time}"]`).click();
    await region(page, 'Sub-chords').getByText(handoff.chordId).first().waitFor();
    expect(await clockOf(page)).toBe(`${handoff.time.slice(0, 19)}.000Z`);

    await page.getByRole('slider').press('Home');
    await page.getByRole('slider').press('ArrowRight');
    await eventually(() => clockOf(page)).toBe('2022-06-17T00:01:00.000Z');

    await goTo(page, '2022-06-17T23:00:00Z');
    await button(page, '1,000×').click();
    await button(page, 'Play').click();
    await eventually(() => clockOf(page)).toBe('2022-06-18T00:00:00.000Z');
    await button(page, 'Play').waitFor();
    expect(faults).toEqual([]);
  });

  test('shows merged and relayed sub-chords as connected, and failed satellites as failed', async () => {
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
        { name: 'Dakar', latDeg: 14.7, lonDeg: -17.4, sharesWith: [{ subChord: 'Barcelona' }] },
      ],
      faults: [{ kind: 'satellite', serving: 'Barcelona', atS: 40 }],
    };
    const { url } = await serve(scratchFile('crowded.json', JSON.stringify(scenario)));
    const { events } = await (await fetch(`${url}api/v1/runs/1/events?kind=merge`)).json();
    const { page, faults } = await openPage(browser, url);
    await button(page, 'Pause').click();
    await button(page, 'Reset view').waitFor();
    const panel = region(page, 'Sub-chords');

    await goTo(page, '2022-06-17T18:30:20Z');
    await panel.getByText('4 of 4 connected').waitFor();
    await panel.getByText(`Merged with ${events[0].host}`).waitFor();
    await panel.getByText('Reaches the sky through Barcelona').waitFor();
    await eventually(() => pixelsOf(page, PALETTE.hosted)).not.toEqual([]);
    await eventually(() => pixelsOf(page, PALETTE.outage)).toEqual([]);

    await goTo(page, '2022-06-17T18:30:41Z');
    await panel.getByText('(failed)').first().waitFor();
    await region(page, 'Events').getByText('Fault', { exact: true }).waitFor();
    await region(page, 'Legend').getByText('Failed satellite').waitFor();
    await eventually(() => pixelsOf(page, PALETTE.outage)).not.toEqual([]);
    expect(faults).toEqual([]);
  });

  test.each([
    ['1', 'Run 1 ·'],
    ['99', 'There is no finished run 99'],
    ['first', '"first" is not a run'],
  ])('?run=%s shows "%s"', async (run, text) => {
    const { url } = await serveDefault();
    const { page, faults } = await openPage(browser, `${url}?run=${run}`, { webGl: false });
    await page.getByText(text).waitFor();
    expect(faults).toEqual([]);
  });

  test('shows names as text and the run’s warnings, and outlasts a restart', async () => {
    const name = '<b>Oslo</b> & co';
    const iridium = readFileSync(packagePath('tle', 'iridium-next-2022-06-17.tle'), 'utf8');
    const withCutRecord = iridium.trimEnd().slice(0, -30);
    const scenario = {
      name,
      start: '2022-06-27T00:00:00Z',
      durationS: 3600,
      constellation: { elements: scratchFile('cut.tle', withCutRecord) },
      subChords: [
        {
          name,
          latDeg: 60,
          lonDeg: 11,
          maskDeg: [
            { azimuthDeg: 0, elevationDeg: 5 },
            { azimuthDeg: 180, elevationDeg: 12 },
          ],
        },
      ],
    };
    const options = [
      scratchFile('oslo.json', JSON.stringify(scenario)),
      '--db',
      scratchFile('runs.db'),
    ];
    const first = await serve(...options);

    const { page } = await openPaused(first.url);
    expect(await page.getByRole('heading', { name }).count()).toBe(2);
    expect(await page.locator('b').count()).toBe(0);
    expect(await page.locator('.warnings').textContent()).toMatch(/cut\.tle.*more than 3 days/s);

    await goTo(page, '2022-06-27T00:30:00Z');
    first.child.kill();
    await first.ended;
    await page.getByText('Reconnecting').waitFor();

    await serve(...options, '--port', new URL(first.url).port);
    await page.getByText('Reconnecting').waitFor({ state: 'hidden' });
    expect(await clockOf(page)).toBe('2022-06-27T00:30:00.000Z');
    await goTo(page, '2022-06-27T00:45:00Z');
  });
});
