import { expect, it } from 'vitest';
import { parseMask } from '../../../server/coverage/mask.ts';
import { maskSchema } from '../../../server/coverage/mask-schema.ts';

const SKYLINE = [
  { azimuthDeg: 0, elevationDeg: 25 },
  { azimuthDeg: 90.5, elevationDeg: 40 },
];

it.each([
  [' 8.2° ', 8.2],
  ['0:25 90.5:40', SKYLINE],
  ['0 : 25, 90.5°:40°', SKYLINE],
])('reads the mask %j', (text, mask) => {
  expect(parseMask(text, '--mask')).toEqual(mask);
  expect(maskSchema.parse(mask)).toEqual(mask);
});

it.each([
  ['', 'is neither an elevation'],
  ['0:25,5 90:40', 'is neither an elevation'],
  ['0:25:3', 'is neither an elevation'],
  ['-1', 'the elevation -1 is not between 0 and 90'],
  ['0:25 400:10', 'the azimuth 400 is not between 0 and 360'],
  ['0:25 360:30', 'the azimuth 0 has two elevations'],
])('refuses the mask %j', (text, cause) => {
  expect(() => parseMask(text, '--mask')).toThrow(new RegExp(`^--mask: .*${cause}`));
});

it('refuses two elevations at one azimuth in a scenario too', () => {
  expect(() => maskSchema.parse([...SKYLINE, { azimuthDeg: 0, elevationDeg: 5 }])).toThrow('two');
});
