import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { packagePath } from '../../server/common/package-path.ts';
import { scratchFile } from '../support/scratch.ts';
import { serve } from '../support/skychord.ts';
import { inHashOrder, sha1 } from '../support/twin.ts';
import { eventually, journey, openPage } from './harness.ts';

const HOSTILE = '<b>Bärcelona</b> &"#1/..?';
const LONG = 'Llanfairpwllgwyngyll'.repeat(5);
const NOW = '2022-06-17T18:30:20.000Z';

function scenarioFile() {
  const starlink = readFileSync(packagePath('tle', 'starlink-2022-06-17.tle'), 'utf8');
  const scenario = {
    start: '2022-06-17T18:30:00Z',
    durationS: 600,
    constellation: {
      elements: scratchFile('named.tle', starlink.replaceAll('STARLINK', '<b>&"SAT')),
      select: { nearestToPlane: { of: '<b>&"SAT-2617', count: 64 } },
    },
    subChords: [
      { name: HOSTILE, latDeg: 41.39, lonDeg: 2.17, gateways: 3 },
      { name: LONG, latDeg: 14.7, lonDeg: -17.4, sharesWith: [{ subChord: HOSTILE }] },
      ...[1, 2, 3, 4].map((number) => ({ name: `Pole ${number}`, latDeg: 89, lonDeg: number })),
    ].map((site) => ({ sensors: 10, ...site })),
    faults: [{ kind: 'gateway', gateway: `${HOSTILE}#2`, atS: 5 }],
  };
  return scratchFile('hostile.json', JSON.stringify(scenario));
}

journey(
  'a sub-chord and its satellite are found and inspected by keyboard, whatever their names',
  async () => {
    const { url } = await serve(scenarioFile());
    const api = async (route, query) =>
      (await fetch(`${url}api/v1/runs/1/${route}?${new URLSearchParams(query)}`)).json();
    const { page, faults } = await openPage(`${url}?time=${NOW}`, { webGl: false });
    const region = (name) => page.getByRole('region', { name, exact: true });
    const [subChord, satellite, list] = ['Sub-chord', 'Satellite', 'Sub-chords'].map(region);
    const search = async (text) => {
      await page.keyboard.press('/');
      await page.keyboard.type(text);
      await page.getByRole('listbox').getByRole('option', { selected: true }).waitFor();
      await page.keyboard.press('Enter');
    };

    const { handoffs } = await api('handoffs', { subChord: HOSTILE });
    const serving = handoffs.findLast(({ time }) => time <= NOW);
    const next = handoffs.find(({ time }) => time > NOW);
    const { satellites } = await api('state', { at: NOW });
    const nameOf = (id) => satellites.find((each) => each.id === Number(id)).name;

    await list.getByText('2 of 6 connected').waitFor();
    await search('barcelona');
    await subChord.getByRole('heading', { name: HOSTILE }).waitFor();
    await subChord.getByText(sha1(serving.to)).waitFor();
    await subChord.getByRole('button', { name: nameOf(next.to) }).waitFor();
    const leftS = Math.ceil((Date.parse(next.time) - Date.parse(NOW)) / 1000);
    const countdown = subChord.locator('.way-countdown');
    expect(await countdown.textContent()).toMatch(
      new RegExp(`^Handoff in (${Math.floor(leftS / 60)} min )?${leftS % 60} s at 18:`),
    );

    const justAfter = NOW.replace('.000', '.001');
    const { passes } = await api('passes', { subChord: HOSTILE, from: NOW, to: justAfter });
    const dots = await subChord.locator('.dots').getAttribute('d');
    expect(dots.match(/M/g)).toHaveLength(passes.length);

    const members = [serving.to, `${LONG}#1`, ...[1, 2, 3].map((number) => `${HOSTILE}#${number}`)];
    const rows = subChord.getByRole('list', { name: 'Members' }).getByRole('listitem');
    expect(await rows.getByRole('button').allTextContents()).toEqual(
      inHashOrder(members).map((node) => (node === serving.to ? nameOf(node) : node)),
    );
    await rows
      .filter({ hasText: `${HOSTILE}#2` })
      .getByText('Failed')
      .waitFor();
    await rows.filter({ hasText: LONG }).getByText('Shared').waitFor();
    await rows.getByRole('button', { name: `${HOSTILE}#3` }).press('Enter');
    await subChord.getByRole('list', { name: 'Successor list' }).waitFor();

    await search(String(serving.to));
    await satellite.getByRole('heading', { name: nameOf(serving.to) }).waitFor();
    await satellite.getByText('Element age').waitFor();
    const ring = inHashOrder(satellites.map(({ id }) => id));
    const successor = ring[(ring.indexOf(serving.to) + 1) % ring.length];
    const successors = satellite.getByRole('list', { name: 'Successor list' });
    expect(await successors.getByRole('button').first().textContent()).toBe(nameOf(successor));
    expect(await page.locator('b').count()).toBe(0);

    // The inspector has the focus, and its first link is to the sub-chord that is served.
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await list.locator('[aria-current=true]').getByText(HOSTILE, { exact: true }).waitFor();
    await subChord.locator('.is-serving .ringed').click({ force: true });
    await satellite.getByRole('heading', { name: nameOf(serving.to) }).waitFor();

    await list.getByLabel('Filter by name').fill('pole');
    await eventually(() => list.getByRole('listitem').count()).toBe(4);
    await list.getByRole('button').first().press('ArrowDown');
    await page.keyboard.press('Enter');
    await subChord.getByRole('heading', { name: 'Pole 2' }).waitFor();
    await subChord.getByText('None in this run').waitFor();
    expect(await countdown.textContent()).toMatch(/^The run ends in 9 min 40 s .*in the outage$/);

    await page.keyboard.press('Escape');
    await region('Events').locator(`time[datetime="${next.time}"]`).first().click();
    await eventually(() => new URL(page.url()).searchParams.get('handoff')).toBe(next.time);
    await list.getByLabel('Filter by name').fill('');
    await list.getByText(nameOf(next.to)).waitFor();
    expect(faults).toEqual([]);
  },
);
