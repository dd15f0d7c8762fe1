import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IdSpace, SHA1_SPACE } from '../../../server/chord/identifiers.ts';
import { steadyStateOfRing, transitionsOfRing } from '../../../server/chord/markov.ts';
import { steadyStateOf } from '../../../server/chord/steady-state.ts';
import { oracleOf, smallRings } from '../analysis/markov/oracle.ts';

const THREE_BITS = new IdSpace(3);
const near = (values, total = 1) => values.map((value) => expect.closeTo(value / total, 12));
const dense = (matrix, times = 1) =>
  matrix.map((row) =>
    matrix.map((_, column) => times * (row.find(({ to }) => to === column)?.probability ?? 0)),
  );

test('a full ring of 3 bits has rows of 1, 1, 2 and 4 eighths, and favours no node', () => {
  const ids = [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n];
  expect(dense(transitionsOfRing(ids, THREE_BITS), 8)[6]).toEqual([2, 0, 4, 0, 0, 0, 1, 1]);
  expect(steadyStateOfRing(ids, THREE_BITS)).toEqual(near(new Array(8).fill(1), 8));
});

test('nodes 0, 1 and 3: the printed matrix, and the one that the rule gives', () => {
  const printed = [
    [1, 2, 5],
    [1, 1, 6],
    [6, 0, 2],
  ];
  const matrix = printed.map((row) => row.map((eighths, to) => ({ to, probability: eighths / 8 })));
  expect(steadyStateOf(matrix)).toEqual(near([42, 12, 47], 101));

  expect(dense(transitionsOfRing([0n, 1n, 3n], THREE_BITS), 8)).toEqual(printed.with(2, [7, 0, 1]));
  expect(steadyStateOfRing([0n, 1n, 3n], THREE_BITS)).toEqual(near([49, 14, 47], 110));
});

test('one wide node keeps everything, and two share it, though they all but alternate', () => {
  expect(dense(transitionsOfRing([5n], SHA1_SPACE))).toEqual([[1]]);
  expect(steadyStateOfRing([5n], SHA1_SPACE)).toEqual([1]);
  expect(steadyStateOfRing([5n, 6n], SHA1_SPACE)).toEqual(near([1, 1], 2));
});

test('any small ring has the matrix that a count over every key gives, and is steady under it', () => {
  const holds = (ring) => {
    const [ids, space] = [ring.ids.map(BigInt), new IdSpace(ring.bits)];
    const { matrix } = oracleOf(ring);
    const state = steadyStateOfRing(ids, space);
    const next = state.map((_, to) =>
      matrix.reduce((sum, row, at) => sum + state[at] * row[to], 0),
    );

    expect(dense(transitionsOfRing(ids, space))).toEqual(matrix);
    expect(state).toEqual(near(next));
    expect(state.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
  };
  fc.assert(fc.property(smallRings, holds), { seed: 1, numRuns: 40 });
});

test('a step changes nothing in the steady state of 2,000 nodes', () => {
  const ids = Array.from({ length: 2000 }, (_, node) => SHA1_SPACE.hash(`${node}`));
  const matrix = transitionsOfRing(
    ids.sort((a, b) => (a < b ? -1 : 1)),
    SHA1_SPACE,
  );
  const state = steadyStateOf(matrix);

  const change = state.map((share) => -share);
  for (const [from, row] of matrix.entries()) {
    for (const { to, probability } of row) change[to] += state[from] * probability;
  }
  expect(change.reduce((sum, each) => sum + Math.abs(each), 0)).toBeLessThan(1e-12);
  expect(state.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
});
