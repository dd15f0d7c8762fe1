import { expect } from 'vitest';
import { PALETTE } from '../../client/palette.ts';
import { serve } from '../support/skychord.ts';
import { eventually, journey, openPage, pixelsOf } from './harness.ts';

journey(
  'shows a handoff, takes a click, gains a layer, goes flat and survives a lost context',
  async () => {
    const { url } = await serve();
    const api = async (route) => (await fetch(`${url}api/v1/runs/1/${route}`)).json();

    const { page, faults } = await openPage(url);
    const button = (name) => page.getByRole('button', { name, exact: true });
    const globe = page.getByRole('region', { name: 'Globe', exact: true });
    const legend = page.getByRole('region', { name: 'Legend' });
    const parameter = (name) => new URL(page.url()).searchParams.get(name);
    async function goTo(time) {
      await page.getByLabel('Go to a UTC time').fill(time);
      await page.keyboard.press('Enter');
    }

    // It opens with both cities covered, seconds before a handoff.
    await button('Pause').click();
    await button('Reset view').waitFor();
    await globe.getByText('Barcelona').waitFor();
    const opening = await page.getByRole('timer').getAttribute('datetime');
    const [handoff] = (await api(`handoffs?from=${opening}&limit=1`)).handoffs;
    const speed = await page.getByLabel('Speed').locator('[aria-pressed=true]').textContent();
    const viewingMs = (Date.parse(handoff.time) - Date.parse(opening)) / Number.parseInt(speed, 10);
    expect(handoff.kind).toBe('handoff');
    expect(viewingMs).toBeLessThan(15_000);
    expect(await pixelsOf(page, PALETTE.satellite)).not.toEqual([]);
    expect(await pixelsOf(page, PALETTE.served)).not.toEqual([]);
    expect(await pixelsOf(page, PALETTE.outage)).toEqual([]);

    // Played into the handoff, and then held there, so that a slow machine cannot miss it.
    await button('Play').click();
    await eventually(
      async () => (await page.getByRole('timer').getAttribute('datetime')) > handoff.time,
    ).toBe(true);
    await button('Pause').click();
    await goTo(new Date(Date.parse(handoff.time) + 1000).toISOString());
    await globe.getByText(`${handoff.subChord} · handoff`).waitFor();
    await legend.getByText('Handoff').waitFor();

    // On the flat map, a position says where to point.
    await button('2D').click();
    const clearing = await page.locator('.clearing').boundingBox();
    const pxPerDeg = Math.min(clearing.width / 360, clearing.height / 180);
    const at = await page.getByRole('timer').getAttribute('datetime');
    const { orbits } = await api(`orbits?at=${at}&satellite=${handoff.to}`);
    const [x, y, z] = orbits[0].ecefKm[(orbits[0].ecefKm.length - 1) / 2];
    await page.mouse.move(
      clearing.x + clearing.width / 2 + (pxPerDeg * 180 * Math.atan2(y, x)) / Math.PI,
      clearing.y +
        clearing.height / 2 -
        (pxPerDeg * 180 * Math.atan2(z, Math.hypot(x, y))) / Math.PI,
    );
    await globe.locator('.pointed').getByText('STARLINK-').waitFor();
    await page.mouse.down();
    await page.mouse.up();
    await eventually(() => parameter('satellite')).toBe(String(handoff.to));
    await legend.getByText('Selected').waitFor();
    await legend.getByText('Finger').waitFor();

    expect(await legend.getByText('Laser link').count()).toBe(0);
    await button('Layers').click();
    await page.getByLabel('Laser links').check();
    await legend.getByText('Laser link').waitFor();
    await page.keyboard.press('Escape');

    await page.getByRole('application').press('+');
    await eventually(() => parameter('camera')).not.toBeNull();
    await button('Reset view').click();
    await eventually(() => parameter('camera')).toBeNull();

    await page.getByRole('button', { name: 'Close' }).click();
    const [lookup] = (await api('lookups?outcome=found&limit=1')).lookups;
    await goTo(lookup.time);
    await legend.getByText('Lookup hop').waitFor();
    expect(await pixelsOf(page, PALETTE.lookup)).not.toEqual([]);

    await page.locator('.scene > canvas').evaluate((canvas) => {
      canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
    });
    await page.getByRole('alert').getByText('took back its graphics').waitFor();
    await goTo('2022-06-17T03:00:00Z');
    await button('Draw it again').click();
    await globe.getByText('Cairo · outage').waitFor();
    await eventually(() => pixelsOf(page, PALETTE.outage)).not.toEqual([]);
    expect(faults).toEqual([]);
  },
);
