import { describe, expect, it } from 'vitest';
import { parseCatalogue } from '../../../../server/orbit/catalogue.ts';
import { asCsv, asJson, asKvn, asXml, MESSAGES, TLE } from './omm-samples.ts';

function read(text) {
  const warnings = [];
  return { ...parseCatalogue(text, 'sky', { warn: (line) => warnings.push(line) }), warnings };
}

const WANTED = read(TLE).elementSets.map((set) => ({
  ...set,
  epochMs: expect.closeTo(set.epochMs, 2),
}));
const CLEAN = { elementSets: WANTED, skipped: [], warnings: [] };

const withSecond = (changes) => {
  const blanks = Object.fromEntries(
    Object.keys({ ...MESSAGES[0], ...changes }).map((key) => [key, '']),
  );
  return MESSAGES.map((message, index) =>
    index === 1 ? { ...blanks, ...message, ...changes } : { ...blanks, ...message },
  );
};
const withEach = (change) => MESSAGES.map((message) => ({ ...message, ...change(message) }));
const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;

describe.each([
  ['JSON', asJson, 1],
  ['CSV', asCsv, 0],
  ['quoted CSV', (messages) => asCsv(messages, ',', '"'), 0],
  ['XML', asXml, 1],
  ['KVN', asKvn, 1],
])('%s', (_, write, linesAboveName) => {
  it('gives the sets of the same TLEs', () => {
    expect(read(write(MESSAGES))).toEqual(CLEAN);
  });

  it('may be titled, joined to itself, and have other line ends and letter case', () => {
    const text = write(MESSAGES).replace(/\b[A-Z]+_[A-Z_]+\b/g, (name) => name.toLowerCase());
    expect(read(`Iridium, June\n\n${text}\n${text}`.replaceAll('\n', '\r\r\n'))).toEqual(CLEAN);
  });

  it.each([
    [{ MEAN_ELEMENT_THEORY: 'SGP4-XP' }, 'MEAN_ELEMENT_THEORY is "SGP4-XP", not SGP4'],
    [{ REF_FRAME: 'EME2000' }, 'not TEME'],
    [{ TIME_SYSTEM: 'TAI' }, 'not UTC'],
    [{ CENTER_NAME: 'MOON' }, 'not EARTH'],
    [{ EPHEMERIS_TYPE: '4' }, 'SGP4-XP'],
    [{ ECCENTRICITY: '1.2' }, 'eccentricity 1.2'],
    [{ BSTAR: '' }, 'BSTAR is missing'],
    [{ BSTAR: '1e999' }, 'is not a number'],
    [{ NORAD_CAT_ID: '1.23E+08' }, 'NORAD_CAT_ID'],
    [{ EPOCH: '06/05/2022 10:00:00' }, 'not a full ISO 8601 time'],
    [{ EPOCH: '2022-06-05T10:00' }, 'not a full ISO 8601 time'],
    [{ EPOCH: '2022-366T10:00:00' }, 'not a full ISO 8601 time'],
  ])('skips a record with %j, and gives its line', (changes, reason) => {
    const text = write(withSecond(changes));
    const line = lineOf(text, MESSAGES[1].OBJECT_NAME) - linesAboveName;
    expect(read(text)).toMatchObject({
      elementSets: [WANTED[0], WANTED[2]],
      skipped: [{ file: 'sky', line, reason: expect.stringContaining(reason) }],
    });
  });

  it.each([
    [{ NORAD_CAT_ID: '799500001' }, { id: 799_500_001 }],
    [{ NORAD_CAT_ID: 'A0001' }, { id: 100_001 }],
    [{ OBJECT_NAME: '' }, { name: null }],
    [{ OBJECT_NAME: 'SAT 7 [DTC]' }, { name: 'SAT 7 [DTC]' }],
    [{ EPOCH: '2020-061T06:00:00.250' }, { epochMs: Date.parse('2020-03-01T06:00:00.250Z') }],
  ])('reads %j', (changes, wanted) => {
    expect(read(write(withSecond(changes))).elementSets[1]).toMatchObject(wanted);
  });

  it('keeps what came before a download broke off', () => {
    const text = write(MESSAGES);
    const { elementSets, skipped } = read(text.slice(0, text.indexOf(MESSAGES[2].INCLINATION) + 3));
    expect(elementSets).toEqual(WANTED.slice(0, 2));
    expect(skipped).toHaveLength(1);
  });

  it('is refused when TLEs are joined to it', () => {
    expect(() => read(`${write(MESSAGES)}\n${TLE}`)).toThrow('sky: this mixes TLE and');
  });
});

it.each([
  ['JSON with numbers', asJson(MESSAGES).replace(/"(\d+(?:\.\d+)?)"/g, '$1')],
  ['JSON Lines', MESSAGES.map((message) => JSON.stringify(message)).join('\n')],
  ['wrapped JSON', JSON.stringify({ epoch: 1, data: MESSAGES })],
  ['JSON with comments', asJson(MESSAGES).replaceAll('{', '{ // a "}"\n/* { */')],
  ['CSV with semicolons and decimal commas', asCsv(MESSAGES, ';').replaceAll('.', ',')],
  ['KVN with units', asKvn(MESSAGES).replace(/INCLINATION.*/g, '$& [deg]\nCOMMENT EPOCH = 1')],
  ['XML with units', asXml(MESSAGES).replaceAll('<INCLINATION', '$& units="deg"')],
  ['XML with prefixes', asXml(MESSAGES).replace(/<(\/?)(?=\w)/g, '<$1n:')],
  ['XML with comments', asXml(MESSAGES).replace('<ndm>', '$&<!-- <omm> -->')],
])('reads %s', (_, text) => {
  expect(read(text)).toEqual(CLEAN);
});

it.each([
  ['is in rad', asKvn(MESSAGES).replace(/INCLINATION.*/, '$& [rad]')],
  ['is in rad', asXml(MESSAGES).replace('<INCLINATION', '$& units="rad"')],
  ['is given twice', asJson(MESSAGES).replace(/\},\s*\{/, ',')],
  ['lost its opening brace', asJson(MESSAGES).replace('{', '')],
  ['has been rounded', asCsv(withSecond({ EPOCH: '2022-06-15 17:56:12' }))],
])('reports a record that %s', (reason, text) => {
  expect(read(text).skipped).toMatchObject([{ reason: expect.stringContaining(reason) }]);
});

it.each([
  ['EPOCH', ({ EPOCH }) => ({ EPOCH: EPOCH.slice(0, 19) })],
  ['MEAN_MOTION', () => ({ MEAN_MOTION: '14.34' })],
  ['BSTAR', () => ({ BSTAR: '2.41E-05' })],
])('warns of a CSV whose %s column is rounded', (keyword, change) => {
  expect(read(asCsv(withEach(change))).warnings).toEqual([
    expect.stringContaining(`${keyword} may have been rounded`),
  ]);
});

it('decodes the characters of XML, but expands no declared entity', () => {
  const text = asXml(withSecond({ OBJECT_NAME: 'A&amp;B &#233;&#xE9; &big;' })).replace(
    '<ndm>',
    '<!DOCTYPE ndm [<!ENTITY big "expanded">]><ndm>',
  );
  expect(read(text).elementSets[1].name).toBe('A&B éé &big;');
});
