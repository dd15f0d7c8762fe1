import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tidyText } from '../../../../server/common/text.ts';
import { readTleRecords } from '../../../../server/orbit/formats/tle.ts';
import { edited, LINE_1, LINE_2, NAME } from '../samples.ts';

const read = (...lines) => readTleRecords(tidyText(lines.join('\n')));
const OTHER = [edited(LINE_1, 3, '00005'), edited(LINE_2, 3, '00005')];

describe('a good TLE', () => {
  it('gives every element, and an epoch finer than a millisecond', () => {
    expect(read(NAME, LINE_1, LINE_2)).toEqual([
      {
        id: 48689,
        name: NAME,
        epochMs: expect.closeTo(Date.parse('2022-06-16T20:13:00Z') + 860.448, 2),
        meanMotionRevPerDay: 15.0640761,
        eccentricity: 0.000165,
        inclinationDeg: 53.0558,
        raanDeg: 65.1684,
        argOfPerigeeDeg: 63.6397,
        meanAnomalyDeg: 228.1655,
        bstarPerEarthRadius: -0.00062153,
      },
    ]);
  });

  it.each([
    [[], null],
    [['0 ISS (ZARYA)   '], 'ISS (ZARYA)'],
    [['1KUNS-PF'], '1KUNS-PF'],
    [['2019-029D'], '2019-029D'],
    [['# a comment'], null],
    [['My satellites', '', NAME, '# a comment', ''], NAME],
  ])('under the lines %j is named %j', (above, name) => {
    expect(read(...above, LINE_1, LINE_2)).toMatchObject([{ id: 48689, name }]);
  });

  it('takes no name from the title of a list without names', () => {
    expect(read('My fleet', LINE_1, LINE_2, ...OTHER)).toMatchObject([{ name: null }, { id: 5 }]);
  });

  it('may be indented, have no-break spaces or carry a note', () => {
    const untidy = read(`\t ${LINE_1.replaceAll(' ', '\u00A0')}`, `${LINE_2}   0.0 1440.0`);
    expect(untidy).toEqual(read(LINE_1, LINE_2));
  });

  it.each([
    ['A0000', 100_000],
    ['J0001', 180_001],
    ['Z9999', 339_999],
    ['  859', 859],
  ])('numbered "%s" is satellite %i', (field, id) => {
    expect(read(edited(LINE_1, 3, field), edited(LINE_2, 3, field))).toMatchObject([{ id }]);
  });

  it.each([
    [' 00000 0', 0],
    ['        ', 0],
    [' 12345 1', 1.2345],
    ['+12345-4', 0.12345e-4],
    ['  2345-4', 0.02345e-4],
    ['87000-10', 0.87e-10],
  ])('with the drag term "%s" has B* %d', (field, bstarPerEarthRadius) => {
    expect(read(edited(LINE_1, 54, field), LINE_2)).toMatchObject([{ bstarPerEarthRadius }]);
  });

  it.each([
    ['57001.00000000', '1957-01-01T00:00Z'],
    ['56366.50000000', '2056-12-31T12:00Z'],
    ['00 60.25000000', '2000-02-29T06:00Z'],
  ])('dated %s has the epoch %s', (field, time) => {
    expect(read(edited(LINE_1, 19, field), LINE_2)).toMatchObject([{ epochMs: Date.parse(time) }]);
  });
});

describe('a bad TLE', () => {
  it.each([
    [2, /checksum "0", but sums to 9/, [`${LINE_1.slice(0, -1)}0`, LINE_2]],
    [3, /60 characters instead of 69/, [LINE_1, LINE_2.slice(0, 60)]],
    [3, /70 characters instead of 69/, [LINE_1, `${LINE_2}0`]],
    [3, /column 17 should be blank/, [LINE_1, edited(LINE_2, 9, '  53.0558 65.1684')]],
    [3, /of satellite 48688, but line 1 is of 48689/, [LINE_1, edited(LINE_2, 7, '8')]],
    [3, /cannot read the inclination " 53.O558"/, [LINE_1, edited(LINE_2, 13, 'O')]],
    [3, /inclination 253.0558 is not between 0 and 180/, [LINE_1, edited(LINE_2, 9, '2')]],
    [3, /mean motion is 0/, [LINE_1, edited(LINE_2, 53, ' 0.00000000')]],
    [3, /mean motion 25.06/, [LINE_1, edited(LINE_2, 53, '2')]],
    [2, /epoch day 467/, [edited(LINE_1, 21, '4'), LINE_2]],
    [2, /catalogue number "I0000"/, [edited(LINE_1, 3, 'I0000'), LINE_2]],
    [2, /drag term/, [edited(LINE_1, 54, ' 1.2e-04'), LINE_2]],
    [2, /SGP4-XP/, [edited(LINE_1, 63, '4'), LINE_2]],
    [2, /no line 2/, [LINE_1]],
    [2, /no line 1/, [LINE_2]],
  ])('is reported at line %i as %s, and spares the next', (line, reason, lines) => {
    expect(read(NAME, ...lines, ...OTHER)).toMatchObject([
      { line, reason: expect.stringMatching(reason) },
      { id: 5, name: null },
    ]);
  });

  it('is reported when only its name is left', () => {
    expect(read(...OTHER, NAME)).toMatchObject([{ id: 5 }, { line: 3 }]);
  });

  it('does not lend a damaged line to the next as a name', () => {
    expect(read(LINE_1, LINE_2.slice(2), ...OTHER)).toMatchObject([{ line: 1 }, { name: null }]);
  });

  it('never gives a number that is not finite, whatever is written over it', () => {
    const junk = fc.string({ unit: fc.constantFrom(...' +-.09eX'), minLength: 1, maxLength: 8 });
    const property = fc.property(
      fc.nat(1),
      fc.integer({ min: 3, max: 61 }),
      junk,
      (which, column, text) => {
        const lines = [LINE_1, LINE_2];
        lines[which] = edited(lines[which], column, text);
        const numbers = read(...lines)
          .flatMap(Object.values)
          .filter((value) => typeof value === 'number');
        expect(numbers).not.toEqual([]);
        expect(numbers.every(Number.isFinite)).toBe(true);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
