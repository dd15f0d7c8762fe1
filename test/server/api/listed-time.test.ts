import { expect, test } from 'vitest';
import { formatListedTime } from '../../../server/api/listed-time.ts';

test('times are written as Date writes them, across midnights and in either order', () => {
  const midnights = ['1969-12-31', '1970-01-01', '2024-02-29', '+010000-01-01'].map(Date.parse);
  const offsetsMs = [-86_400_001, -1, -0.4, 0, 7, 59_999.5, 3_723_045, 86_399_999, 86_399_999.6];
  const timesMs = midnights.flatMap((midnightMs) => offsetsMs.map((ms) => midnightMs + ms));

  for (const timeMs of [...timesMs, ...timesMs.toReversed()]) {
    expect(formatListedTime(timeMs)).toBe(new Date(Math.round(timeMs)).toISOString());
  }
});
