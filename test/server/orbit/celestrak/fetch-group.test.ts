import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fetchGroup } from '../../../../server/orbit/celestrak/fetch-group.ts';
import { mockCelestrak, ommCsv } from '../../../support/mock-celestrak.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const NOON_MS = Date.UTC(2026, 7, 22, 12);

async function setUp() {
  const mock = await mockCelestrak();
  const cacheFolder = scratchFolder();
  const fetchAt = (hours, group = 'starlink', supplemental = false) => {
    const settings = { baseUrl: mock.url, cacheFolder, nowMs: NOON_MS + hours * 3_600_000 };
    return fetchGroup({ group, supplemental }, settings);
  };
  return { mock, fetchAt };
}

const saying = (status, text, headers) => (response) => {
  response.writeHead(status, { connection: 'close', ...headers }).end(text);
};

test('asks for OMM, and keeps general and supplemental sets apart', async () => {
  const { mock, fetchAt } = await setUp();
  const general = await fetchAt(0);
  const supplemental = await fetchAt(0, 'starlink', true);

  expect(mock.asked).toEqual([
    '/NORAD/elements/gp.php?GROUP=starlink&FORMAT=csv',
    '/NORAD/elements/supplemental/sup-gp.php?FILE=starlink&FORMAT=csv',
  ]);
  expect(general.file).not.toBe(supplemental.file);
});

test('downloads once in two hours, however the group is spelt', async () => {
  const { mock, fetchAt } = await setUp();
  expect((await fetchAt(0)).status).toBe('downloaded');
  expect(await fetchAt(1.99, 'STARLINK')).toMatchObject({ status: 'current', warning: null });
  expect(mock.asked).toHaveLength(1);

  mock.answer = saying(200, ommCsv([7]));
  expect(readFileSync((await fetchAt(2)).file, 'utf8')).toContain('MOCK-7');
});

test.each([
  ['403', saying(403, 'GP data has not updated since then'), /403 "GP data has not updated/],
  ['404', saying(404, 'No GP data found'), /404 "No GP data found"/],
  ['an error with status 200', saying(200, 'Invalid query: "x"'), /200 "Invalid query/],
  ['an empty answer', saying(200, ''), /200 ""/],
  ['a redirect', saying(301, '', { location: '/elsewhere' }), /301/],
  ['half an answer', saying(200, ommCsv([7]), { 'content-length': 99_999 }), /broke off/],
])('after %s it keeps the last good copy, and does not ask again', async (_, answer, cause) => {
  const { mock, fetchAt } = await setUp();
  const good = readFileSync((await fetchAt(0)).file, 'utf8');

  mock.answer = answer;
  for (const hours of [3, 4.9]) {
    const { status, warning, file } = await fetchAt(hours);
    expect(status).toBe('stale');
    expect(warning).toMatch(cause);
    expect(warning).toContain('using the copy of 2026-08-22T12:00:00.000Z');
    expect(readFileSync(file, 'utf8')).toBe(good);
  }
  expect(mock.asked).toHaveLength(2);

  await fetchAt(5);
  expect(mock.asked).toHaveLength(3);
});

test('stops asking for anything after ten failures', async () => {
  const { mock, fetchAt } = await setUp();
  mock.answer = saying(404, 'No GP data found');
  for (let n = 0; n < 12; n++) await expect(fetchAt(0, `typo${n}`)).rejects.toThrow(/no earlier/);
  expect(mock.asked).toHaveLength(10);
});

test('offline, it says so and uses the last good copy', async () => {
  const { mock, fetchAt } = await setUp();
  mock.answer = saying(200, ommCsv([7]));
  await fetchAt(0);
  await mock.goOffline();

  // Nothing reached CelesTrak, so there is no wait before the next try.
  for (const hours of [3, 3.1]) {
    expect((await fetchAt(hours)).warning).toMatch(/^starlink: offline: .*using the copy/);
  }
  await expect(fetchAt(3, 'oneweb')).rejects.toThrow(/offline.*no earlier copy/);
});
