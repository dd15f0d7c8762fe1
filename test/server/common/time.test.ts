import { expect, it } from 'vitest';
import { InputError } from '../../../server/common/errors.ts';
import { formatTime, parseTime, tryParseTime } from '../../../server/common/time.ts';

const EVENING_MS = Date.UTC(2022, 5, 17, 18, 30);

it.each([
  ['2022-06-17T18:30:00Z', EVENING_MS],
  ['2022-06-17T18:30', EVENING_MS],
  [' 2022-06-17 18:30:00 utc ', EVENING_MS],
  ['2022-06-17T20:30:00+02:00', EVENING_MS],
  ['2022-06-17T15:00-0330', EVENING_MS],
  ['2022-06-17T18:30:00,5', EVENING_MS + 500],
  ['2022-06-17T18:30:00.123250', EVENING_MS + 123.25],
  ['2024-02-29', Date.UTC(2024, 1, 29)],
])('reads "%s"', (text, timeMs) => {
  expect(tryParseTime(text)).toBe(timeMs);
});

it.each(['', '17/06/2022', '2022-02-29', '2022-13-01', '2022-06-17T25:00', '2022-06-17T18:30 CET'])(
  'refuses "%s", naming the place',
  (text) => {
    expect(() => parseTime(text, '--from')).toThrow(InputError);
    expect(() => parseTime(text, '--from')).toThrow(`--from: "${text}" is not an ISO 8601 time`);
  },
);

it('writes UTC to the nearest millisecond', () => {
  expect(formatTime(EVENING_MS - 0.4)).toBe('2022-06-17T18:30:00.000Z');
});
