import { describe, expect, test, vi } from 'vitest';
import { parseCatalogue } from '../../../server/orbit/catalogue.ts';
import { loadUntrustedScenario } from '../../../server/twin/run-input.ts';
import { parseScenario } from '../../../server/twin/scenario-text.ts';
import { excessOf } from '../../../server/twin/schema/workload.ts';
import { loadWhatIf } from '../../../server/twin/what-if.ts';
import { mockCelestrak } from '../../support/mock-celestrak.ts';

const DAY_S = 86_400;

const sites = (count, settings = {}) =>
  Array.from({ length: count }, (_, n) => ({ name: `S${n}`, latDeg: 0, lonDeg: 0, ...settings }));
const shell = (planes, satellitesPerPlane) => ({
  walker: { planes, satellitesPerPlane, inclinationDeg: 53, altitudeKm: 550 },
});

/** A day of a thousand satellites over one site, unless changed. */
function textOf(changes) {
  const day = { start: '2026-01-01', durationS: DAY_S };
  return JSON.stringify({ ...day, constellation: shell(10, 100), subChords: sites(1), ...changes });
}

const load = (changes, shelf) => loadUntrustedScenario(textOf(changes), 'plan', shelf);
const parse = (text) => parseScenario(text, 'plan');

describe('the size of a run', () => {
  const operations = [{ atS: 0, do: 'lookup', from: 'S0', key: 'sensor-1' }];

  test.each([
    ['subChords: the run would have 2,001 sub-chords', { subChords: sites(2001) }],
    ['110,000 gateways, and the most is 100,000', { subChords: sites(11, { gateways: 10_000 }) }],
    ['99,000,000 sensors', { subChords: sites(99, { sensors: 1e6 }), traffic: { operations } }],
    ['2,445,300 sensors', { subChords: sites(3, { city: { areaKm2: 25 } }) }],
    ['3,200,000 generated satellites', { constellation: Array(32).fill(shell(100, 1000)) }],
    ['durationS: must be at most 31622400', { durationS: 367 * DAY_S }],
    ['1,200,000 satellites × days', { constellation: shell(40, 100), durationS: 300 * DAY_S }],
    ['21,000,000 satellites × sub-chords × days', { subChords: sites(70), durationS: 300 * DAY_S }],
    [
      '64,800,000 device reports',
      { subChords: sites(1, { city: { areaKm2: 20, presets: ['car'] } }), durationS: 10 * DAY_S },
    ],
    ['traffic.lookups: must be at most 1000000', { traffic: { lookups: 1_000_001 } }],
    [
      '101,000,000 searching lookups × sub-chords',
      { subChords: sites(101), traffic: { lookups: 1e6, method: 'search' } },
    ],
    ['172,800 faults', { faults: [{ kind: 'laser', perHour: 3600 }], durationS: 2 * DAY_S }],
    ['12,000,000 failures', { faults: [{ kind: 'share', share: 0.5, perHour: 1000 }] }],
    ['261,273,600 periodic stab', { chord: { stabilizeEveryS: 1 }, durationS: 3 * DAY_S }],
    [
      '864,000,000 republished records',
      { subChords: sites(1, { sensors: 9999 }), directory: { republishS: 1 } },
    ],
    [
      'select.name: must have at most 100 characters',
      { constellation: { ...shell(1, 1), select: { name: '*?'.repeat(51) } } },
    ],
  ])('is refused with "%s"', (message, changes) => {
    expect(() => load(changes)).toThrow(message);
  });

  test('a busy week of 10,744 satellites over 100 sub-chords is within every limit', () => {
    const { scenario } = parse(
      textOf({
        durationS: 7 * DAY_S,
        subChords: sites(100, { city: { areaKm2: 0.05 } }),
        chord: { stabilizeEveryS: 60 },
        directory: { republishS: 900 },
        traffic: { lookups: 1e6, method: 'search' },
        faults: [{ kind: 'satellite', perHour: 100, forS: 60 }],
      }),
    );

    expect(excessOf(scenario, 10_744)).toBeNull();
    expect(excessOf(scenario, 100_001)?.message).toContain('100,001 satellites, and the most');
  });

  test("a what-if's faults count together with its parent's", () => {
    const faults = [{ kind: 'laser', perHour: 2500 }];
    const whatIf = (parent) => loadWhatIf(1, parent, JSON.stringify({ faults }));

    expect(() => whatIf(load({ faults }))).toThrow('faults: the run would have 120,000 faults');
    expect(whatIf(load({})).input.scenario.faults).toEqual(faults);
  });

  test('a posted scenario cannot have uploads read without end', () => {
    const file = { name: 'large', bytes: Buffer.alloc(32 * 2 ** 20) };
    const shelf = { find: () => ({ file, acceptBadChecksums: false }), names: () => [] };

    expect(() => load({ constellation: Array(5).fill({ elements: 'large' }) }, shelf)).toThrow(
      'constellation[4].elements: the catalogues come to more than 128 MiB',
    );
  });
});

describe('a short text that stands for much', () => {
  const lines = (count, lineOf) => Array.from({ length: count }, (_, n) => lineOf(n)).join('\n');
  const merges = lines(40, (n) => `a${n + 1}: &a${n + 1} { <<: [*a${n}, *a${n}] }`);

  test.each([
    [
      'line 1: lists and keys are nested more than 32 deep',
      `a: ${'['.repeat(32)}${']'.repeat(32)}`,
    ],
    ['line 2: lists and keys are nested', `a:\n${'- '.repeat(100_000)}b`],
    ['aliases are expanded over 10000 times', `a0: &a0 { b: 1 }\n${merges}`],
    ['line 2: aliases expand to over', `a: &a ${'x'.repeat(50_000)}\nb: [${'*a,'.repeat(41)}]`],
    ['line 1001: there are more than 1000 anchors', lines(1001, (n) => `a${n}: &a${n} 1`)],
    ['this alias stands inside its own anchor', 'a: &a { <<: *a }'],
  ])('is refused with "%s"', (message, text) => {
    expect(() => parse(text)).toThrow(message);
  });

  test('hundreds of sites may share their settings through an alias', () => {
    const { scenario } = parse(`start: 2026-01-01
durationS: 60
constellation: { elements: sky.tle }
subChords:
- &first { name: First, latDeg: 1, lonDeg: 2, maskDeg: 33 }
${lines(300, (n) => `- { <<: *first, name: S${n} }`)}`);

    expect(scenario.subChords[300]).toMatchObject({ name: 'S299', maskDeg: 33 });
  });

  const nested = (open, close) => `${open.repeat(20_000)}1${close.repeat(20_000)}`;
  test.each([
    ['nested more than 16 deep', `{"EPOCH":1,"MEAN_MOTION":1,"a":${nested('{"a":', '}')}}`],
    ['nested more than 16 deep', `{"EPOCH":1,"MEAN_MOTION":${nested('[', ']')}}`],
    ['not well-formed XML', `<omm>${nested('<a>', '</a>')}</omm>`],
  ])('an element file nested without end is "%s"', (message, text) => {
    expect(() => parseCatalogue(text, 'sky')).toThrow(message);
  });
});

test('a posted scenario can have nothing downloaded', async () => {
  const { url, asked } = await mockCelestrak();
  vi.stubEnv('SKYCHORD_CELESTRAK_URL', url);
  const celestrak = { group: 'starlink' };

  expect(() => load({ constellation: { celestrak } })).toThrow('command line may download');
  expect(() => load({ constellation: { elements: url } })).toThrow('name of a catalogue');
  expect(asked).toEqual([]);
});
