import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { draftOf, EMPTY_DRAFT, withNewSite } from '../../../client/panels/plan/draft.ts';
import { readDraft } from '../../../client/panels/plan/read-draft.ts';
import {
  readDurationS,
  readLookups,
  splitCoordinates,
} from '../../../client/panels/plan/typed-values.ts';
import { bundledFiles } from '../../../server/twin/bundled.ts';
import { parseScenario } from '../../../server/twin/scenario-text.ts';
import { withoutDefaults } from '../../../server/twin/scenario-writing.ts';

const START = '2022-06-17T00:00:00.250Z';

function expectKept(written) {
  const scenario = { ...parseScenario(written, 'source').scenario, start: START };
  const reading = readDraft(draftOf(withoutDefaults(scenario)));
  expect(reading.problems).toEqual(new Map());
  expect(parseScenario(JSON.stringify(reading.scenario), 'draft').scenario).toEqual(scenario);
}

test.each(bundledFiles('scenarios'))('the form loses nothing of %s', (file) => {
  expectKept(readFileSync(file, 'utf8'));
});

test('the form keeps a skyline, an odd duration and a tiny longitude', () => {
  const maskDeg = [
    { azimuthDeg: 0, elevationDeg: 5 },
    { azimuthDeg: 180, elevationDeg: 30 },
  ];
  const subChords = [
    { name: 'A', latDeg: 41.387412345678, lonDeg: 1e-7, maskDeg },
    { name: 'B', latDeg: -1.125, lonDeg: 300, maskDeg: 0 },
    { name: 'C', latDeg: 0, lonDeg: 0 },
  ];
  const constellation = { elements: ['a.tle', 'b.tle'] };
  expectKept(
    JSON.stringify({ start: START, durationS: 90.125, seed: 0, constellation, subChords }),
  );
});

test.each([
  ['41.39, 2.17', '41.39', '2.17'],
  ['(-33.87,151.21)', '-33.87', '151.21'],
  ['41,39 2,17', '41,39', '2,17'],
  ['41,39; -2,17', '41,39', '-2,17'],
  [`41°23'24"N 2°10'12"E`, `41°23'24"N`, `2°10'12"E`],
  ['S 33.87 E 151.21', 'S 33.87', 'E 151.21'],
])('%s is a latitude and a longitude', (text, latitude, longitude) => {
  expect(splitCoordinates(text)).toEqual({ latitude, longitude });
});

test.each(['41,39', '41 23', '41 23 2 10', '2.17E 41.39N', '151.21, -33.87'])(
  '%s is not split on a guess',
  (text) => expect(splitCoordinates(text)).toBeNull(),
);

test('numbers are read as people write them, or refused', () => {
  expect(['1,000', '1.000', '1 000', '1000'].map(readLookups)).toEqual([1000, 1000, 1000, 1000]);
  expect(() => readLookups('1.5')).toThrow('not a whole number');
  expect(readDurationS('1,5', 3600)).toBe(5400);
  expect(() => readDurationS('1,500', 1)).toThrow('ambiguous');
});

test('each problem is given for its own field', () => {
  const draft = withNewSite({ ...EMPTY_DRAFT, start: '01/02/2024', mask: '' }, '2 E', '41 N');
  const { problems } = readDraft(draft);

  expect([...problems.keys()]).toEqual(['start', 'site-1-latitude', 'site-1-longitude', 'mask']);
  expect(problems.get('site-1-latitude')).toContain('swapped');
});
