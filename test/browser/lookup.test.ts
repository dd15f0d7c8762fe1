import { expect } from 'vitest';
import { SMALL_SCENARIO, scenarioFile, serve } from '../support/skychord.ts';
import { eventually, journey, openPage } from './harness.ts';

const ODD_NAME = '<b>&"';
const [longyearbyen, tromso] = SMALL_SCENARIO.subChords;
const SCENARIO = {
  subChords: [longyearbyen, { ...tromso, name: ODD_NAME }],
  traffic: {
    operations: [
      { atS: 100, do: 'lookup', from: 'Longyearbyen', key: 'sensor-7' },
      { atS: 630, do: 'lookup', from: 'Longyearbyen', key: `${ODD_NAME}/valve` },
    ],
  },
  faults: [{ kind: 'blocked-site', subChord: 'Longyearbyen', atS: 600, forS: 120 }],
};

journey('one is tried and followed to its end, and recorded ones are opened', async () => {
  const { url } = await serve(scenarioFile(SCENARIO));
  const api = async (route) => (await fetch(`${url}api/v1/runs/1/${route}`)).json();

  // A recorded one, from its address alone. It failed at once, in an outage.
  const address = `${url}?run=1&view=lookup&lookup=2`;
  const { page, faults } = await openPage(address, { webGl: false });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const clock = () => page.getByRole('timer').getAttribute('datetime');
  const form = page.getByRole('region', { name: 'Try a lookup' });
  const hops = page.getByRole('list', { name: 'Hops' });
  const underWay = hops.locator('[aria-current] .number');

  await page.getByRole('heading', { name: `${ODD_NAME}/valve` }).waitFor();
  await page.getByText('Its own site is in an outage.').waitFor();
  await page.getByText('No message left the gateway').waitFor();
  await eventually(clock).toBe('2022-06-17T00:10:30.000Z');

  // The form offers the outage's end, and from there one click is enough.
  await form.getByLabel('From sub-chord').selectOption('Longyearbyen');
  await form.getByRole('button', { name: /^Go to its end/ }).click();
  await form.getByText('Stops the clock').waitFor();
  const at = await clock();
  expect(at >= '2022-06-17T00:12:00').toBe(true);
  await form.getByRole('button', { name: 'Look up' }).click();
  await page.getByText(`It is kept in ${ODD_NAME}`).waitFor();

  const { keys } = await api(`keys?at=${at}&subChord=${encodeURIComponent(ODD_NAME)}`);
  expect(await form.getByLabel('Key', { exact: true }).inputValue()).toBe(keys[0].key);
  const probe = await api(`probe?at=${at}&origin=Longyearbyen%231&key=${keys[0].key}`);
  await page.getByText(`${(probe.latencyMs / probe.directMs).toFixed(2)} times as long`).waitFor();

  // The rows add up to the latency, each having been rounded to a tenth.
  const rows = await hops.locator('.lookup-row .delay').allTextContents();
  const sumMs = rows.reduce((sum, text) => sum + Number.parseFloat(text.replace(',', '')), 0);
  expect(await hops.getByRole('button').count()).toBe(probe.hops.length);
  expect(Math.abs(sumMs - probe.latencyMs)).toBeLessThanOrEqual(0.05 * rows.length);

  // It goes to a hop, steps, and plays to its end, all while the run's clock stands still.
  await hops.getByRole('button').nth(-3).click();
  await eventually(() => underWay.textContent()).toBe(String(probe.hops.length - 2));
  await button('Next hop').click();
  await eventually(() => underWay.textContent()).toBe(String(probe.hops.length - 1));
  await button('Play the lookup').click();
  await page.getByText('That was slowed for the eye').waitFor();
  expect(await clock()).toBe(at);

  // Once the clock is elsewhere, the card there opens the run's own lookup.
  await page.getByLabel('Go to a UTC time').fill('00:05');
  await page.keyboard.press('Enter');
  await page.getByText('The clock has moved on.').waitFor();
  await button('Close').click();
  await page.getByRole('button', { name: /asks for sensor-7/ }).click();
  await page
    .getByRole('region', { name: 'Recorded lookup' })
    .getByText(/^Found after/)
    .waitFor();
  await eventually(clock).toBe('2022-06-17T00:01:40.000Z');
  await button('Pause the lookup').waitFor();
  expect(faults).toEqual([]);
});
