import { expect, test } from 'vitest';
import { daysFromElements } from '../../../client/panels/plan/catalogues.ts';

test.each([
  ['2022-06-17', 30, 30],
  ['2022-06-12', 1, 5],
  ['2022-06-15', 6, 4],
])('a run from %s for %i days gets %i days from elements of 17 June', (start, days, farthest) => {
  expect(daysFromElements('2022-06-17T00:00Z', Date.parse(start), days * 86_400_000)).toBe(
    farthest,
  );
});
