import { copyFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { gridOf } from '../../../../server/analysis/sweep/grid.ts';
import { readStudy } from '../../../../server/analysis/sweep/study.ts';
import { withAxes } from '../../../../server/cli/sweep-axes.ts';
import { packagePath } from '../../../../server/common/package-path.ts';
import { bundledNames } from '../../../../server/twin/bundled.ts';
import { scratchFile } from '../../../support/scratch.ts';
import { scenarioFile } from '../../../support/skychord.ts';

const read = (file) => readStudy(file, () => {});

function studyOf(text) {
  const file = path.join(path.dirname(scenarioFile()), 'study.yaml');
  writeFileSync(file, `scenario: scenario.json\n${text}`);
  return read(file);
}

test('a grid has every combination, each with only its own settings changed', async () => {
  const study = studyOf(`
set: { durationS: 60, 'subChords[1].gateways': 4 }
vary:
  subChords[*].maskDeg: [5, 15]
  chord.stabilizeEveryS: [10, 20]`);
  const points = await gridOf(study);

  expect(points.map(({ values }) => values)).toEqual([
    [5, 10],
    [5, 20],
    [15, 10],
    [15, 20],
  ]);
  expect(points[2].input.scenario).toMatchObject({
    durationS: 60,
    chord: { stabilizeEveryS: 10, replicas: 3 },
    subChords: [
      { maskDeg: 15, gateways: 3 },
      { maskDeg: 15, gateways: 4 },
    ],
  });
});

test('an element file is sought beside the study, and each point has its own warnings', async () => {
  const file = scratchFile(
    'study.yaml',
    "scenario: iridium-polar\nset: { constellation: { elements: mine.tle } }\nvary: { 'subChords[0].gateways': [8, 100] }",
  );
  copyFileSync(packagePath('tle/oneweb-2022-06-17.tle'), path.join(path.dirname(file), 'mine.tle'));
  const points = await gridOf(read(file));

  expect(points[0].input.elementSets[0].name).toContain('ONEWEB');
  expect(points.map(({ warnings }) => warnings.join().includes('largestRing'))).toEqual([
    false,
    true,
  ]);
});

test("the command line's values replace the study's", () => {
  const study = withAxes(
    studyOf('vary: { seed: [1, 2] }'),
    ['seed=7'],
    ['directory={},{republishS: 9}'],
  );
  expect(study.fixed).toMatchObject([{ path: 'seed', values: [7] }]);
  expect(study.varied).toMatchObject([{ path: 'directory', values: [{}, { republishS: 9 }] }]);
});

test.each([
  ['vary: { handoff.polcy: [a] }', /with handoff.polcy = a: handoff.polcy: .*"policy"/],
  ['vary: { chord.replicas: [2, 99] }', 'with chord.replicas = 99: chord.replicas:'],
  [
    'vary: { subChords.maskDeg: [5] }',
    'line 2: vary.subChords.maskDeg: subChords is a list; write subChords[*].maskDeg',
  ],
  ["vary: { 'subChords[2].maskDeg': [5] }", 'subChords has 2 items'],
  ["vary: { 'faults[*].share': [0.1] }", 'faults has 0 items'],
  ['vary: { durationS.x: [5] }', 'durationS has no x'],
  ['vary: { __proto__.x: [5] }', 'is not a setting such as'],
  ['vary: { durationS: [5, 5.0] }', 'lists 5 twice'],
  ['vary: { durationS: [] }', 'vary.durationS'],
  ['vary: { seed: [1, 2] }', 'give the number of seeds'],
  ['vary: { chord.replicas: [1], chord: [{}] }', 'has no effect, as chord replaces it'],
  ['seeds: 10001', '10,001 cases, and the most is 10,000'],
  ['varry: {}', '"vary"'],
])('%s is refused', async (text, message) => {
  await expect(async () => gridOf(studyOf(text))).rejects.toThrow(message);
});

test.each([
  [['a=1,2'], [], '--set a: takes one value'],
  [[], ['durationS'], 'is not such as'],
  [[], ['durationS=1,000'], 'without commas inside'],
  [[], ['durationS=&a [*a]'], 'is not a list of values'],
  [[], ['durationS={'], 'is not a list of values'],
])('--set %j --vary %j is refused', (set, vary, message) => {
  expect(() => withAxes(read('one-plane'), set, vary)).toThrow(message);
});

test('the bundled studies load by name', async () => {
  const sizes = {};
  for (const name of bundledNames('studies')) sizes[name] = (await gridOf(read(name))).length;
  expect(sizes).toEqual({ 'failed-satellites': 10, 'handoff-policies': 3, 'mask-and-size': 15 });
});
