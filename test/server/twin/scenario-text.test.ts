import { expect, test } from 'vitest';
import { InputError } from '../../../server/common/errors.ts';
import { parseScenario } from '../../../server/twin/scenario-text.ts';

const PLAN = `start: 2022-06-17T00:00:00Z
durationS: 600
constellation:
  elements: sky.tle
handoff:
  policy: finger-table
subChords:
  - { name: Barcelona, latDeg: 41.4, lonDeg: 2.2 }
  - name: Cairo
    latDeg: 30
    lonDeg: 31.2
`;

const parse = (text) => parseScenario(text, 'plan.yaml').scenario;

test('YAML, JSON indented with tabs and any line ends give the same scenario', () => {
  const scenario = parse(PLAN);
  expect(scenario).toMatchObject({ start: '2022-06-17T00:00:00Z', durationS: 600, seed: 1 });
  expect(scenario.subChords[1]).toMatchObject({ name: 'Cairo', latDeg: 30, maskDeg: 25 });

  expect(parse(JSON.stringify(scenario, null, '\t'))).toEqual(scenario);
  for (const end of ['\r\n', '\r', '\r\r\n']) {
    expect(parse(PLAN.replaceAll('\n', end))).toEqual(scenario);
  }
});

test.each([
  ['durationS: 600', 'DURATION_S: "600"'],
  ['policy: finger-table', 'Policy: Finger Table'],
  ['elements', 'Elements'],
  ['41.4, lonDeg: 2.2', '41,4, lonDeg: 2,2E'],
  ['41.4', `41°24'00"N`],
  ['31.2', '31,2'],
  ['31.2', 'E 31 12'],
  ['handoff', 'chord: { hybrid: Yes }\nhandoff'],
  ['S: 600', 'S:\u00a0600'],
  ['start', 'Network plan for Spain\n======\n// by us\nstart'],
  [PLAN, `\`\`\`yaml\n${PLAN}\`\`\``],
])('%j may be written %j', (from, to) => {
  expect(parse(PLAN.replace(from, to))).toEqual(parse(PLAN));
});

test('JSON may have a title and comments, and its strings are left alone', () => {
  const scenario = { ...parse(PLAN), name: 'a // b /* c */ # d' };
  const json = JSON.stringify(scenario, null, 1).replace('600,', '600, // "ten\n/* a\nb */');
  expect(parse(`Our plan\n# draft\n${json}`)).toEqual(scenario);
});

test('sub-chords can share settings through an anchor', () => {
  const text = PLAN.replace('- {', '- &first { maskDeg: 40,').replace(
    '- name',
    '- <<: *first\n    name',
  );
  expect(parse(text).subChords[1]).toMatchObject({ name: 'Cairo', latDeg: 30, maskDeg: 40 });
});

test.each([
  ['durationS', 'duration', 'line 2: duration: unknown key; did you mean "durationS"?'],
  ['policy', 'polcy', 'line 6: handoff.polcy: unknown key; did you mean "policy"?'],
  ['latDeg: 30', 'lat: 30', 'line 10: subChords[1].lat: unknown key; did you mean "latDeg"?'],
  ['lonDeg: 31', 'longitude: 31', 'subChords[1].longitude: unknown key; did you mean "lonDeg"?'],
  ['elements', 'zzz', 'line 4: constellation.zzz: unknown key; the known ones are elements, '],
  ['policy', '__proto__', 'line 6: handoff.__proto__: unknown key'],
  ['    lonDeg: 31.2\n', '', 'line 9: subChords[1].lonDeg: is required, but missing'],
  ['durationS: 600\n', '', 'plan.yaml: durationS: is required, but missing'],
  ['lonDeg: 31.2', 'latDeg: 31.2', 'line 11: the key "latDeg" is given twice'],
  ['latDeg: 30', 'latDeg: 91', 'line 10: subChords[1].latDeg: must be at most 90, not 91'],
  ['600', '10 min', 'must be a number, not "10 min"; write it like -12.5'],
  ['600', '86,400', 'line 2: durationS: "86,400" is ambiguous'],
  ['latDeg: 30', 'LATDEG: 30E', 'line 10: subChords[1].latDeg: the latitude "30E" must be N or S'],
  ['lonDeg: 31.2', 'lat_deg: 3', 'subChords[1].latDeg: is given again as "lat_deg"'],
  ['start', 'seed 5\nstart', 'line 1: not valid YAML'],
  ['start', 'Seed:5\nstart', 'line 1: not valid YAML'],
  ['sky.tle', '[a.tle, 7]', 'line 4: constellation.elements[1]: must be text, not 7'],
  ['sky.tle', 'true', 'line 4: constellation.elements: must be text or a list, not true'],
  [
    'latDeg: 41.4',
    'latDeg: 41, 4',
    'line 8: subChords[0].4: unknown key; write decimals with a point',
  ],
  ['latDeg: 30', 'latDeg: .nan', 'subChords[1].latDeg: must be a number, not NaN'],
  ['latDeg: 30', 'latDeg:', 'subChords[1].latDeg: must be a number, not empty'],
  ['Cairo', '1984', 'line 9: subChords[1].name: must be text, not 1984; put it in quotes'],
  ['Cairo', '" "', 'subChords[1].name: must not be empty'],
  ['Cairo', 'Barcelona', 'line 9: subChords[1].name: two sub-chords are named "Barcelona"'],
  ['finger-table', 'best', 'line 6: handoff.policy: must be one of longest-remaining, '],
  ['06-17', '02-30', 'line 1: start: "2022-02-30T00:00:00Z" is not an ISO 8601 time'],
  ['  elements', '\telements', 'line 4: not valid YAML or JSON: Tabs'],
  ['handoff:', '---\nhandoff:', 'line 5: a second document begins here'],
  ['sky.tle', '*sky', 'plan.yaml: not valid YAML: Unresolved alias'],
  [PLAN, '# nothing yet', 'plan.yaml is empty'],
  [PLAN, '- a list', 'plan.yaml is not a scenario'],
])('%j changed to %j is refused with its cause and place', (from, to, message) => {
  const text = PLAN.replace(from, to);
  expect(() => parse(text)).toThrow(InputError);
  expect(() => parse(text)).toThrow(message);
});

test('aliases that multiply, and nesting without end, are refused', () => {
  const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  expect(() => parse(['a0: &a0 x', ...levels].join('\n'))).toThrow('aliases are expanded over');
  expect(() => parse('['.repeat(10_000) + ']'.repeat(10_000))).toThrow('nested more than 32 deep');
});
