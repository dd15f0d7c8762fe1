import { expect, test } from 'vitest';
import { ByteReader, ByteWriter } from '../../../../server/twin/journal/bytes.ts';

function bytesOf(values) {
  const writer = new ByteWriter();
  for (const value of values) writer.write(value);
  return Buffer.from(writer.take());
}

test('values have the bytes that the format describes', () => {
  expect([...bytesOf([1, -1, null, [32], 'a'])]).toEqual([4, 5, 3, 6, 128, 1, 15, 34, 97, 34]);
});

test('whatever is written is read back', () => {
  const edges = [31, 32, 2 ** 29 - 1, 2 ** 29, 2 ** 32, Number.MAX_SAFE_INTEGER, 0.25];
  const values = [
    0,
    ...edges,
    ...edges.map((edge) => -edge),
    '',
    'Ōsaka "🛰"'.repeat(500),
    true,
    [[], [null, { to: 'A#1' }]],
  ];
  const reader = new ByteReader(bytesOf(values));

  expect(values.map(() => reader.read())).toEqual(values);
  expect(reader.isAtEnd).toBe(true);
  expect(() => reader.read()).toThrow('ends in the middle');
});
