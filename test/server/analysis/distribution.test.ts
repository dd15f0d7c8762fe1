import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distributionOf, evenEdgesFor } from '../../../server/analysis/distribution.ts';

test('the numbers from 1 to 100, with one of them far out', () => {
  const values = [...Array.from({ length: 99 }, (_, index) => 99 - index), 5050];
  const spread = distributionOf(values, evenEdgesFor([values]));

  expect(spread).toMatchObject({ count: 100, mean: 100, least: 1, most: 5050, beyond: 1 });
  expect(spread).toMatchObject({ median: 50, p90: 90, p99: 99 });
  expect(spread.edges).toEqual(Array.from({ length: 21 }, (_, index) => 5 * index));
  expect(spread.counts).toEqual([4, ...Array(19).fill(5)]);
});

test('no values have no distribution, and zeros have one bin', () => {
  expect(distributionOf([], evenEdgesFor([[]]))).toBeNull();
  expect(distributionOf([0, 0], evenEdgesFor([[0, 0]]))).toMatchObject({ counts: [2], beyond: 0 });
});

test('each value is counted in its bin, and at most one in a hundred in none', () => {
  const lists = fc.array(fc.nat(100_000), { minLength: 1, maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(lists, (values) => {
      const { edges, counts, beyond } = distributionOf(values, evenEdgesFor([values]));
      const between = (from, to) => values.filter((value) => value >= from && value < to).length;

      expect(counts).toEqual(edges.slice(1).map((to, bin) => between(edges[bin], to)));
      expect(beyond).toBe(between(edges.at(-1), Infinity));
      expect(beyond).toBeLessThanOrEqual(values.length / 100);
    }),
    { seed: 1 },
  );
});
