import { expect, test } from 'vitest';
import { countdownOf, rangeOf, readTypedTime, withDay } from '../../client/state/time-text.ts';

const SPAN = { fromMs: Date.parse('2022-06-17T06:00Z'), toMs: Date.parse('2022-06-19T00:00Z') };
const SHOWN_MS = Date.parse('2022-06-18T12:00Z');

test.each([
  ['18:30', '2022-06-18T18:30:00Z'],
  [' 7:05:09 ', '2022-06-18T07:05:09Z'],
  ['18:30 UTC', '2022-06-18T18:30:00Z'],
  ['2022-06-17 18:30', '2022-06-17T18:30:00Z'],
  ['2022-06-17T20:30:00.250+02:00', '2022-06-17T18:30:00.250Z'],
])('"%s" is %s', (text, expected) => {
  expect(readTypedTime(text, SHOWN_MS, SPAN)).toEqual({ timeMs: Date.parse(expected) });
});

test('at the closing midnight a time of day is on the last day of the run', () => {
  const timeMs = Date.parse('2022-06-18T09:00Z');
  expect(readTypedTime('09:00', SPAN.toMs, SPAN)).toEqual({ timeMs });
});

test.each(['noon', '25:00', '6:30 pm', '1830', '17/06/2022'])('"%s" is explained', (text) => {
  expect(readTypedTime(text, SHOWN_MS, SPAN).error).toContain(`"${text}" is not a time`);
});

test('a time outside the run is refused with the run’s span', () => {
  const { error } = readTypedTime('2022-06-17 05:59', SHOWN_MS, SPAN);
  expect(error).toContain('2022-06-17 06:00:00 to 2022-06-19 00:00:00 UTC');
});

test.each([
  [1, '1 s'],
  [59_001, '1 min 0 s'],
  [7_500_000, '2 h 5 min'],
])('%i ms count down as %s', (durationMs, text) => {
  expect(countdownOf(durationMs)).toBe(text);
});

test.each([
  ['18:30:00.5', '2022-06-18 18:30:00.5'],
  ['7:05', '2022-06-18 07:05'],
  ['2022-06-17 18:30', '2022-06-17 18:30'],
  ['', ''],
])('with the day on show, "%s" is "%s"', (text, dated) => {
  expect(withDay(text, SHOWN_MS, SPAN)).toBe(dated);
});

test('a time of day keeps the day on show even where the run has ended by then', () => {
  const span = { ...SPAN, toMs: Date.parse('2022-06-18T15:00Z') };
  const { error } = readTypedTime(withDay('20:00', SHOWN_MS, span), span.fromMs, span);
  expect(error).toContain('2022-06-18 20:00:00 is outside this run');
});

test('a range has dates only if they differ', () => {
  expect(rangeOf({ fromMs: SHOWN_MS, toMs: SHOWN_MS + 61_000 })).toBe('12:00:00 to 12:01:01');
  expect(rangeOf(SPAN)).toBe('2022-06-17 06:00:00 to 2022-06-19 00:00:00');
});
