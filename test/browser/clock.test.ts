import { expect } from 'vitest';
import { PALETTE } from '../../client/palette.ts';
import { SMALL_SCENARIO, scenarioFile, serve } from '../support/skychord.ts';
import { eventually, journey, openPage } from './harness.ts';

const NAME = '<b>&" 7';
const SITES = Array.from({ length: 8 }, (_, index) => ({
  name: index === 7 ? NAME : `Site ${index}`,
  latDeg: 78,
  lonDeg: 40 * index,
  maskDeg: 8,
  gateways: 2,
  sensors: 1,
}));
const BLOCK = { kind: 'blocked-site', subChord: NAME, atS: 600, forS: 60 };

/** How many pixels along the middle of the timeline's lowest row have a colour. */
function countInLastRow(canvas, hex) {
  const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  const { data } = canvas.getContext('2d').getImageData(0, canvas.height - 9, canvas.width, 1);
  const matches = (x) => wanted.every((level, band) => Math.abs(data[4 * x + band] - level) < 25);
  return [...Array(canvas.width).keys()].filter(matches).length;
}

journey('goes by timeline, keys and steps, and the address keeps up', async () => {
  const { url } = await serve(scenarioFile({ subChords: SITES, faults: [BLOCK] }));
  const { handoffs } = await (await fetch(`${url}api/v1/runs/1/handoffs`)).json();

  const { page, faults } = await openPage(`${url}?run=99`, { webGl: false });
  const clock = page.getByRole('region', { name: 'Clock' });
  const button = (name) => clock.getByRole('button', { name, exact: true });
  const lanes = clock.getByRole('img');
  const parameter = (name) => new URL(page.url()).searchParams.get(name);
  const shownTime = () => page.getByRole('timer').getAttribute('datetime');
  const press = async (keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  // A missing run leads to the others.
  await page.getByText('There is no finished run 99').waitFor();
  await page.getByRole('button', { name: /^Arctic/ }).click();
  await button('Pause').waitFor();

  // A link opens paused, with its selection's row in view, and says what it could not use.
  const link = new URLSearchParams({ run: '1', time: '2022-06-17T00:05:00Z', subChord: NAME });
  await page.goto(`${url}?${link}&projection=4d`);
  await page.getByRole('alert').getByText('projection: "4d" is not').waitFor();
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await button('Play').waitFor();
  expect(await shownTime()).toBe('2022-06-17T00:05:00.000Z');
  const entries = await page.evaluate(() => history.length);

  // Its outage of nearly a minute shows, and it and its cause can be pointed at.
  await eventually(() => lanes.evaluate(countInLastRow, PALETTE.outage)).toBeGreaterThan(30);
  const { width, height } = await lanes.boundingBox();
  await lanes.hover({ position: { x: width / 2, y: 15 } });
  await page.getByRole('tooltip').getByText(`Fault: a blocked site, ${NAME}`).waitFor();
  await lanes.hover({ position: { x: 0.53 * width, y: height - 9 } });
  await page.getByRole('tooltip').getByText(`${NAME}: outage`).waitFor();

  // Steps keep to the selected sub-chord, and with none selected visit them all.
  const later = handoffs.filter(({ time }) => time > '2022-06-17T00:05:00.000Z');
  const [first, second] = later.filter(({ subChord }) => subChord === NAME);
  await press('nn');
  await eventually(() => parameter('time')).toBe(second.time);
  await button(`Previous handoff of ${NAME}`).click();
  await eventually(() => [parameter('time'), parameter('handoff')]).toEqual([
    first.time,
    first.time,
  ]);
  await press(['Escape', 'n', 'n']);
  const timesAfter = [...new Set(later.map(({ time }) => time))].filter(
    (time) => time > first.time,
  );
  await eventually(() => parameter('handoff')).toBe(timesAfter[1]);

  // The wheel zooms about the pointer, and a click seeks.
  await lanes.hover({ position: { x: 0, y: height - 5 } });
  await page.mouse.wheel(0, -200);
  await eventually(() => button('Show the whole run').getAttribute('aria-disabled')).toBe('false');
  await press('d');
  await lanes.click({ position: { x: width / 2, y: height - 5 } });
  await eventually(shownTime).toMatch(/T00:07:(29|30)/);

  // Backwards it runs to the start, and stops.
  await press('fffr');
  await eventually(() => parameter('time')).toBe('2022-06-17T00:00:00.000Z');
  await button('Play backwards').waitFor();
  await press('pm');
  await page.getByText('no earlier handoff').waitFor();
  await button('Site 2').click();
  await eventually(() => [parameter('subChord'), parameter('projection')]).toEqual([
    'Site 2',
    '2d',
  ]);
  await press('t');
  await lanes.waitFor({ state: 'detached' });
  expect(await page.evaluate(() => history.length)).toBe(entries);

  // A run opens once it is computed. Another is one entry of the history, and Back undoes it.
  const headers = { 'content-type': 'application/json' };
  const body = JSON.stringify({ ...SMALL_SCENARIO, name: 'Second' });
  await fetch(`${url}api/v1/runs`, { method: 'POST', headers, body });
  await page.goto(`${url}?run=2&time=2022-06-17T00:09:00Z`);
  await eventually(shownTime).toBe('2022-06-17T00:09:00.000Z');

  await page.goto(`${url}?run=99&subChord=Troms%C3%B8`);
  await page.getByRole('button', { name: /^Arctic/ }).click();
  await button('Pause').waitFor();
  await eventually(() => [parameter('run'), parameter('subChord')]).toEqual(['1', null]);
  await page.goBack();
  await page.getByRole('button', { name: /^Second/ }).click();
  await button('Next handoff of Tromsø').waitFor();
  expect(faults).toEqual([]);
});
