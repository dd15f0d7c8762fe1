import { expect, test } from 'vitest';
import { ringLinksAround } from '../../client/state/ring-links.ts';

function ringOf(count) {
  return new Map(Array.from({ length: count }, (_, id) => [`${id}`, `${(id + 1) % count}`]));
}

test('gives all the links of a ring, or those to and from some nodes', () => {
  expect(ringLinksAround(ringOf(1), null)).toEqual([]);
  expect(ringLinksAround(ringOf(64), null)).toHaveLength(64);
  expect(ringLinksAround(ringOf(2000), new Set(['7'])).map(String)).toEqual(['6,7', '7,8']);
});
