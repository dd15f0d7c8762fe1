import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { SMALL_SCENARIO, scenarioFile, serve } from '../support/skychord.ts';
import { sha1 } from '../support/twin.ts';
import { eventually, journey, openPage } from './harness.ts';

const HOSTILE = '=<b>Tromsø</b> &"';

journey(
  'a pass is replayed from the table, a handoff explained, a list exported and the run summed up',
  async () => {
    const [longyearbyen, tromso] = SMALL_SCENARIO.subChords;
    const subChords = [longyearbyen, { ...tromso, name: HOSTILE }];
    const scenario = scenarioFile({ subChords, durationS: 7200 });
    const { url } = await serve(scenario);
    const api = async (route, query = {}) =>
      (await fetch(`${url}api/v1/runs/1${route}?${new URLSearchParams(query)}`)).json();

    const { page, faults } = await openPage(url, { webGl: false });
    const region = (name) => page.getByRole('region', { name, exact: true });
    const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
    const clockMs = async () => Date.parse(await page.getByRole('timer').getAttribute('datetime'));
    const tables = region('Tables');
    const rowTimes = tables.locator('tbody time');
    const firstTime = () => rowTimes.first().getAttribute('datetime');

    await press(page, 'Tables');
    await rowTimes.first().waitFor();
    await press(tables, 'Later');
    await eventually(firstTime).toBe((await api('/passes')).passes[50].rise);

    const { passes } = await api('/passes', { subChord: HOSTILE });
    const pass = passes.find(({ clippedStart }) => !clippedStart);
    await tables.getByLabel('Sub-chord').selectOption(HOSTILE);
    await tables.getByLabel('Satellite name or number').fill(String(pass.satelliteId));
    await page.keyboard.press('Enter');
    await eventually(firstTime).toBe(pass.rise);
    await rowTimes.first().click();

    const elevationDeg = async () =>
      Number.parseFloat(await page.locator('[data-reading=elevation]').textContent());
    await tables.locator('tr[aria-current=true]').getByText(HOSTILE).waitFor();
    await eventually(elevationDeg).toBeGreaterThan(tromso.maskDeg + 0.1);
    await press(page, 'Pause');
    expect(await clockMs()).toBeGreaterThan(Date.parse(pass.rise));
    expect(await clockMs()).toBeLessThan(Date.parse(pass.set));
    await eventually(() => region('Pass').locator('.chart > svg').count()).toBe(2);

    const dopplerKhz = async () =>
      Number.parseFloat(await page.locator('[data-reading=doppler]').textContent());
    const at2200Khz = await dopplerKhz();
    await page.getByLabel('Carrier frequency').fill('1100');
    await eventually(dopplerKhz).toBeCloseTo(at2200Khz / 2, 1);

    const { handoffs } = await api('/handoffs', { subChord: HOSTILE, kind: 'handoff' });
    const [handoff] = handoffs;
    await press(tables, 'Handoffs');
    await press(tables, 'Clear');
    await tables.getByLabel('Sub-chord').selectOption(HOSTILE);
    await tables.getByLabel('Kind').selectOption('handoff');
    await eventually(firstTime).toBe(handoff.time);
    await tables.locator('tbody button').first().press('Enter');

    await region('Handoff').getByText(`too low for ${HOSTILE} to use`).waitFor();
    await region('Handoff').getByTitle(sha1(handoff.to)).waitFor();
    const lagMs = async () => Math.abs((await clockMs()) - Date.parse(handoff.time));
    await eventually(lagMs).toBeLessThan(1000);
    await press(page, 'Watch it happen');
    await eventually(clockMs).toBeLessThan(Date.parse(handoff.time) - 1000);

    const saving = page.waitForEvent('download');
    await tables.getByRole('link', { name: 'Export CSV' }).click();
    const rows = parse(readFileSync(await (await saving).path()), { columns: true });
    expect(rows).toMatchObject(handoffs.map(({ time }) => ({ time, subChord: `'${HOSTILE}` })));

    await press(page, 'Summary');
    const { summary } = await api('');
    const total = summary.subChords.reduce((sum, each) => sum + each.handoffs, 0);
    await region('Handoffs by reason').getByText(String(total), { exact: true }).waitFor();
    await region('Coverage by sub-chord').getByText(HOSTILE).waitFor();
    await region('Latency').locator('svg rect').first().waitFor({ state: 'attached' });

    expect(await page.locator('b').count()).toBe(0);
    expect(faults).toEqual([]);
  },
);
