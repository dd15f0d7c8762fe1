import { expect, test } from 'vitest';
import { hilbertIndex } from '../../../server/common/hilbert.ts';

test.each([1, 2, 5])(
  'the curve of order %i visits every cell once, each beside the last',
  (order) => {
    const side = 2 ** order;
    const cells = [];
    for (let column = 0; column < side; column++) {
      for (let row = 0; row < side; row++) {
        cells[hilbertIndex((column + 0.5) / side, (row + 0.5) / side, order)] = [column, row];
      }
    }

    expect(Object.keys(cells)).toHaveLength(side ** 2);
    const steps = cells
      .slice(1)
      .map(([x, y], at) => Math.abs(x - cells[at][0]) + Math.abs(y - cells[at][1]));
    expect(steps).toEqual(Array(side ** 2 - 1).fill(1));
  },
);

test('a point outside the square is on its edge', () => {
  expect([hilbertIndex(-3, -3, 4), hilbertIndex(7, -1, 4)]).toEqual([0, 255]);
});
