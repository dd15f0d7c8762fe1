import { expect } from 'vitest';
import { scenarioFile, serve } from '../support/skychord.ts';
import { eventually, journey, openPage } from './harness.ts';

// In the order of their ring, by WiCHORD's Table II.
const MACS = ['7a:60:ed:29:74:e5', '2a:54:27:c4:ec:2e', 'f8:59:f1:c3:5a:c7'];

journey('an election leads to its sub-chord, which names the new uplink gateway', async () => {
  const lora = { bits: 10, nodes: MACS.map((mac) => ({ mac })) };
  const { url } = await serve(
    scenarioFile({
      durationS: 300,
      subChords: [{ name: 'Farm', latDeg: 78, lonDeg: 15, maskDeg: 8, gateways: 3, lora }],
      faults: [{ kind: 'gateway', gateway: 'Farm#1', atS: 120 }],
    }),
  );
  const address = `${url}?view=tables&subChord=Farm&time=2022-06-17T00:01:00Z`;
  const { page, faults } = await openPage(address, { webGl: false });
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const textOf = (name) => () => page.getByRole('region', { name, exact: true }).innerText();

  await eventually(textOf('Sub-chord')).toContain(`Uplink gateway\nFarm#1 · ${MACS[0]}`);
  expect(await page.locator('.member-label').allInnerTexts()).toEqual(MACS);

  await click('Events');
  await page.getByRole('cell', { name: 'Election' }).click();
  await eventually(textOf('Sub-chord')).toContain(`Uplink gateway\nFarm#2 · ${MACS[1]}`);
  await eventually(textOf('Sub-chord')).toContain('Farm#1\nFailed');

  await click('Summary');
  await eventually(textOf('Farm')).toMatch(/WiCHORD over LoRa\s+Elections\s+1\s/);
  expect(faults).toEqual([]);
});
