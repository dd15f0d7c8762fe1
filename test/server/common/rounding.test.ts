import { expect, test } from 'vitest';
import { toThousandths } from '../../../server/common/rounding.ts';

test.each([
  [2 / 3, '0.667'],
  [0.1 + 0.2, '0.3'],
  [-6378.1374, '-6378.137'],
  [359.9996, '360'],
])('%d to thousandths prints as %s', (value, printed) => {
  expect(String(toThousandths(value))).toBe(printed);
});
