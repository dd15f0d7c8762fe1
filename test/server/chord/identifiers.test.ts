import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, IdSpace, inArc, SHA1_SPACE } from '../../../server/chord/identifiers.ts';

test("a satellite's place is SHA-1 of its number in decimal", () => {
  // From sha1sum.
  expect(SHA1_SPACE.hash('44713')).toBe(0x399f5c89aa330b742a0892b273582bd4402f72ban);
});

test("a narrow ring keeps the low bits, as in WiCHORD's Table II", () => {
  expect(new IdSpace(10).hash('7a60ed2974e5')).toBe(27n);
});

test('arcs agree with walking round a 3-bit ring', () => {
  const places = [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n];
  for (const from of places) {
    for (const to of places) {
      const walked = [(from + 1n) % 8n];
      while (walked.at(-1) !== to) walked.push((walked.at(-1) + 1n) % 8n);

      expect(places.filter((id) => inArc(id, from, to))).toEqual(walked.toSorted());
      expect(places.filter((id) => between(id, from, to))).toEqual(walked.slice(0, -1).sort());
    }
  }
});

test('levels are exact next to every power of two', () => {
  const id = fc.bigInt({ min: 0n, max: 2n ** 160n - 1n });
  const property = fc.property(id, fc.integer({ min: 1, max: 159 }), (from, level) => {
    const start = (from + 2n ** BigInt(level)) % 2n ** 160n;
    expect(SHA1_SPACE.levelOf(from, start)).toBe(level);
    expect(SHA1_SPACE.levelOf(from, (start + 2n ** 160n - 1n) % 2n ** 160n)).toBe(level - 1);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
