// Kassing and others, "Exploring the Internet from space with Hypatia" (2020): Paris to Luanda.
import { describe, expect, test } from 'vitest';
import { HYPATIA } from '../../../server/analysis/experiments/hypatia.ts';

/** There and back through the Earth, a chord of 6,200 km. */
const LIGHT_MS = (2 * 6200) / 299.792;

const [trial] = HYPATIA.trials('full', 1);
const readings = await trial();

describe.each([
  [46.8, 117],
  [139.9, 85],
])('after %s s', (afterS, publishedMs) => {
  const [gridMs, ownMs] = readings
    .filter(({ series }) => series === `after ${afterS} s`)
    .map(({ value }) => value);

  test(`links to the same slot of the next plane give the published ${publishedMs} ms`, () => {
    expect(Math.abs(gridMs - publishedMs)).toBeLessThan(1);
  });

  test('links to the nearest of the next plane are no slower, and do not beat light', () => {
    expect(ownMs).toBeLessThan(publishedMs + 1);
    expect(ownMs).toBeGreaterThan(LIGHT_MS);
  });
});
