import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { loadScenarioFile } from '../../../../server/twin/scenario-file.ts';
import { startApi } from '../../../support/api.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { SMALL_SCENARIO } from '../../../support/skychord.ts';
import { expectRefusal, finished, IRIDIUM, postTo, upload } from './support.ts';

const LINES = IRIDIUM.trimEnd().split('\n');
const withWrongChecksum = (line) => line.slice(0, 68) + ((Number(line[68]) + 1) % 10);
const DAMAGED = LINES.with(4, withWrongChecksum(LINES[4])).join('\r\n');
const DELETE = { method: 'DELETE' };

test('uploads are read, listed, never replaced, and deleted', async () => {
  const api = await startApi();
  const utf16 = Buffer.from(`\uFEFF${DAMAGED}`, 'utf16le');

  expect(await (await upload(api, 'Mine ø.txt', utf16)).json()).toMatchObject({
    name: 'Mine ø.txt',
    satelliteCount: 74,
    skipped: [{ line: 5, reason: expect.stringContaining('checksum') }],
  });
  expect((await upload(api, 'Mine ø.txt', utf16)).status).toBe(201);
  await expectRefusal(upload(api, 'mine ø.TXT', IRIDIUM), 409, 'choose another name');
  await expectRefusal(upload(api, 'OneWeb-2022-06-17.tle', IRIDIUM), 409, 'a bundled catalogue');
  await expectRefusal(upload(api, 'a/b.tle', IRIDIUM), 400, 'without a folder');
  await expectRefusal(upload(api, 'notes.txt', 'Dear all'), 400, 'notes.txt: ');
  await expectRefusal(upload(api, 'big.tle', Buffer.alloc(2 ** 25 + 1)), 413, 'larger than');
  await upload(api, 'edited.tle', DAMAGED, '&acceptBadChecksums=true');

  const first = await api.get('/catalogues?limit=4');
  const second = await api.get(`/catalogues?cursor=${first.next}`);
  const listed = [...first.catalogues, ...second.catalogues];
  expect(listed.map(({ satelliteCount }) => satelliteCount)).toEqual([75, 401, 2357, 74, 75]);

  const edited = { ...SMALL_SCENARIO, constellation: { elements: 'edited.tle' } };
  const checked = await (await postTo(api, '/scenario-checks', edited)).json();
  expect(checked).toMatchObject({ satelliteCount: 75 });
  expect(checked.yaml).toContain('acceptBadChecksums: true');

  // Iridium flies six planes at 86.4° and about 780 km.
  const [shell] = (await api.get('/catalogues/edited.tle/shells')).shells;
  expect(shell.planes).toHaveLength(6);
  expect(shell.inclinationDeg).toBeCloseTo(86.4, 1);
  expect(Math.abs(shell.altitudeKm - 780)).toBeLessThan(10);

  await expectRefusal(api.call('/catalogues/oneweb-2022-06-17', DELETE), 409, 'is bundled');
  await api.call('/catalogues/edited.tle', DELETE);
  await expectRefusal(api.call('/catalogues/edited.tle/shells'), 404, 'no catalogue');
  await expectRefusal(api.post(edited), 400, 'is none of');
});

test("a run's files give the same input again, even when its upload is gone", async () => {
  const api = await startApi();
  await upload(api, 'mine.tle', IRIDIUM);
  const walker = { planes: 1, satellitesPerPlane: 3, inclinationDeg: 80, altitudeKm: 900 };
  const constellation = [{ walker }, { elements: 'mine.tle', select: { plane: 'IRIDIUM 106' } }];
  const run = await finished(api, api.post({ ...SMALL_SCENARIO, name: '# 1: "a"', constellation }));
  const input = api.store.input(run.id);

  const template = await api.get(`/runs/${run.id}/scenario`);
  expect(template).toMatchObject({ scenario: { constellation }, needsElements: true });
  expect(template.scenario).not.toHaveProperty('chord');

  // Its name now stands for other satellites.
  await api.call('/catalogues/mine.tle', DELETE);
  await upload(api, 'mine.tle', LINES.slice(3).join('\n'));

  const folder = scratchFolder();
  for (const route of ['scenario.yaml', 'elements.json']) {
    const answer = await api.call(`/runs/${run.id}/${route}`);
    const [, name] = /filename="?([^"]+)/.exec(answer.headers.get('content-disposition'));
    writeFileSync(path.join(folder, name), await answer.text());
  }
  const loaded = (await loadScenarioFile(path.join(folder, `run-${run.id}.yaml`))).input;
  expect(loaded.elementSets).toEqual(input.elementSets);
  expect({ ...loaded.scenario, constellation }).toEqual({ ...input.scenario, constellation });

  const { scenario } = await api.get(`/runs/${run.id}/scenario`);
  expect(JSON.stringify(scenario)).not.toContain('mine.tle');
  const again = await finished(api, api.post(scenario));
  expect(again.summary.digest).toBe(run.summary.digest);
});
