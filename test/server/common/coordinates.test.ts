import { expect, it } from 'vitest';
import { parseLatitudeDeg, parseLongitudeDeg } from '../../../server/common/coordinates.ts';
import { InputError } from '../../../server/common/errors.ts';

it.each([
  '41.39',
  '+41,39',
  '41.39N',
  'n 41.39',
  '41,39° North',
  `41°23'24"N`,
  '41º 23′ 24″ N',
  `N41°23’24''`,
  '41 23 24 N',
  '41:23:24',
  '41d23m24s',
  `41°23,4'`,
])('reads %s as 41.39° north', (text) => {
  expect(parseLatitudeDeg(text, 'here')).toBeCloseTo(41.39, 12);
});

it.each(['−0.51', '–0,51', '0.51S', 'S 0 30 36', `-0°30'36"`, '0 30 36 s', '0d30m36sS', '-5.1e-1'])(
  'reads %s as 0.51° south',
  (text) => {
    expect(parseLatitudeDeg(text, 'here')).toBeCloseTo(-0.51, 12);
  },
);

it.each([
  ['2.17E', 2.17],
  ['077°30′W', -77.5],
  ['350', 350],
])('reads the longitude %s', (text, lonDeg) => {
  expect(parseLongitudeDeg(text, 'here')).toBe(lonDeg);
});

it.each([
  ['-41N', 'has both a sign and a hemisphere'],
  ['-41S', 'has both a sign and a hemisphere'],
  ['41E', 'must be N or S; are latitude and longitude swapped?'],
  ['N41S', 'has two hemispheres'],
  ['41 60', 'has 60 or more'],
  ['41.5 30', 'has a fraction before its last part'],
  ['90 0 1', 'is not between -90 and 90'],
  ['4123N', 'is not between -90 and 90'],
  ['41°24"', 'is not written like'],
  ['41.39.1', 'is not written like'],
  ['0x10', 'is not written like'],
  ['', 'is not written like'],
])('refuses the latitude "%s"', (text, cause) => {
  expect(() => parseLatitudeDeg(text, 'here')).toThrow(InputError);
  expect(() => parseLatitudeDeg(text, 'here')).toThrow(`here: the latitude "${text}" ${cause}`);
});
