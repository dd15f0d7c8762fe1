import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../../server/common/package-path.ts';
import { bundledNames } from '../../../server/twin/bundled.ts';
import { loadUntrustedScenario } from '../../../server/twin/run-input.ts';
import { loadScenarioFile } from '../../../server/twin/scenario-file.ts';
import { scenarioJsonSchema } from '../../../server/twin/scenario-json-schema.ts';
import { scratchFile } from '../../support/scratch.ts';
import { SMALL_SCENARIO, scenarioFile } from '../../support/skychord.ts';

const read = (...segments) => readFileSync(packagePath(...segments), 'utf8');
const THREE_RECORDS = read('tle', 'iridium-next-2022-06-17.tle').split('\n').slice(0, 9);

test('elements are found beside the scenario or by absolute path, and no path is kept', async () => {
  const relative = scenarioFile({ constellation: { elements: './sky.tle' } });
  const elements = path.join(path.dirname(relative), 'sky.tle');
  writeFileSync(elements, THREE_RECORDS.join('\n'));

  const run = await loadScenarioFile(relative);

  expect(run.input.elementSets).toHaveLength(3);
  expect(run.input.scenario.constellation.elements).toBe('sky.tle');
  expect(await loadScenarioFile(scenarioFile({ constellation: { elements } }))).toEqual(run);
});

test('a skipped record becomes a warning with its line', async () => {
  const lines = THREE_RECORDS.with(4, THREE_RECORDS[4].slice(0, 40));
  const elements = scratchFile('sky.tle', lines.join('\n'));

  const { input, warnings } = await loadScenarioFile(scenarioFile({ constellation: { elements } }));

  expect(input.elementSets).toHaveLength(2);
  expect(warnings).toEqual([expect.stringMatching(/^sky\.tle, line 5: record skipped: /)]);
});

test('a missing element file and an empty selection are traced to their keys', async () => {
  const missing = scenarioFile({ constellation: { elements: 'gone.tle' } });
  await expect(loadScenarioFile(missing)).rejects.toThrow(
    /scenario\.json, line 1: constellation\.elements: .*gone\.tle: no such file/,
  );

  const constellation = { elements: 'oneweb-2022-06-17', select: { name: 'STARLINK*' } };
  await expect(loadScenarioFile(scenarioFile({ constellation }))).rejects.toThrow(
    /line 1: constellation\.select: .*STARLINK/,
  );
});

test('sources mix, and a satellite that two of them have takes part once', async () => {
  const geo = { planes: 1, satellitesPerPlane: 3, inclinationDeg: 0, altitudeKm: 35_786 };
  const constellation = [
    { elements: ['iridium-next-2022-06-17', 'oneweb-2022-06-17'] },
    { elements: 'iridium-next-2022-06-17', select: { ids: [41_917] } },
    { walker: { ...geo, name: 'GEO' } },
    { walker: geo, select: { name: '*-2' } },
  ];
  const { input, warnings } = await loadScenarioFile(scenarioFile({ constellation }));

  expect(warnings).toEqual([]);
  expect(input.elementSets).toHaveLength(75 + 401 + 3 + 1);
  expect(input.elementSets.slice(-2).map(({ id, name }) => `${id} ${name}`)).toEqual([
    '900000003 GEO-1-3',
    '900000005 WALKER-1-2',
  ]);
});

test.each([
  [{}, /constellation: needs exactly one of/],
  [[{ elements: 'a.tle', celestrak: { group: 'geo' } }], /constellation\[0\]: needs exactly one/],
  [[{ walker: { planes: 2, satellitesPerPlain: 3 } }], /constellation\[0\]\.walker.*PerPlane/],
])('a bad source is traced to its key: %j', async (constellation, message) => {
  await expect(loadScenarioFile(scenarioFile({ constellation }))).rejects.toThrow(message);
});

test('a request to the API cannot cause a download', () => {
  const body = { ...SMALL_SCENARIO, constellation: { celestrak: { group: 'starlink' } } };
  expect(() => loadUntrustedScenario(JSON.stringify(body), 'body')).toThrow(/command line/);
});

test('bundled scenarios load by name, and an unknown name lists them', async () => {
  expect((await loadScenarioFile('barcelona-cairo')).input.elementSets).toHaveLength(64);
  await expect(loadScenarioFile('barcelona')).rejects.toThrow(/no such file.*barcelona-cairo/);
});

test('the published JSON Schema is current (`npm run schema` regenerates it)', () => {
  expect(read('scenarios', 'scenario.schema.json')).toBe(scenarioJsonSchema());
});

test('the published JSON Schema accepts each bundled scenario, but not a stray key', () => {
  const fits = new Ajv2020().compile(JSON.parse(read('scenarios', 'scenario.schema.json')));
  expect(bundledNames('scenarios')).toContain('barcelona-cairo');

  for (const name of bundledNames('scenarios')) {
    const scenario = parse(read('scenarios', `${name}.yaml`));
    expect(fits(scenario), name).toBe(true);
    expect(fits({ ...scenario, stray: 1 }), name).toBe(false);
  }
});
