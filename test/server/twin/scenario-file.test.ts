import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../../server/common/package-path.ts';
import { bundledNames } from '../../../server/twin/bundled.ts';
import { loadScenarioFile } from '../../../server/twin/scenario-file.ts';
import { scenarioJsonSchema } from '../../../server/twin/scenario-json-schema.ts';
import { scratchFile } from '../../support/scratch.ts';
import { scenarioFile } from '../../support/skychord.ts';

const read = (...segments) => readFileSync(packagePath(...segments), 'utf8');
const THREE_RECORDS = read('tle', 'iridium-next-2022-06-17.tle').split('\n').slice(0, 9);

test('elements are found beside the scenario or by absolute path, and no path is kept', () => {
  const relative = scenarioFile({ constellation: { elements: './sky.tle' } });
  const elements = path.join(path.dirname(relative), 'sky.tle');
  writeFileSync(elements, THREE_RECORDS.join('\n'));

  const run = loadScenarioFile(relative);

  expect(run.input.elementSets).toHaveLength(3);
  expect(run.input.scenario.constellation.elements).toBe('sky.tle');
  expect(loadScenarioFile(scenarioFile({ constellation: { elements } }))).toEqual(run);
});

test('a skipped record becomes a warning with its line', () => {
  const lines = THREE_RECORDS.with(4, THREE_RECORDS[4].slice(0, 40));
  const elements = scratchFile('sky.tle', lines.join('\n'));

  const { input, warnings } = loadScenarioFile(scenarioFile({ constellation: { elements } }));

  expect(input.elementSets).toHaveLength(2);
  expect(warnings).toEqual([expect.stringMatching(/^sky\.tle, line 5: record skipped: /)]);
});

test('a missing element file and an empty selection are traced to their keys', () => {
  const missing = scenarioFile({ constellation: { elements: 'gone.tle' } });
  expect(() => loadScenarioFile(missing)).toThrow(
    /scenario\.json, line 1: constellation\.elements: .*gone\.tle: no such file/,
  );

  const constellation = { elements: 'oneweb-2022-06-17', select: { name: 'STARLINK*' } };
  expect(() => loadScenarioFile(scenarioFile({ constellation }))).toThrow(
    /line 1: constellation\.select: .*STARLINK/,
  );
});

test('bundled scenarios load by name, and an unknown name lists them', () => {
  expect(loadScenarioFile('barcelona-cairo').input.elementSets).toHaveLength(64);
  expect(() => loadScenarioFile('barcelona')).toThrow(/no such file.*barcelona-cairo/);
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
