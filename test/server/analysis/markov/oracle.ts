// The dissertation's rule, followed key by key in plain numbers.
import fc from 'fast-check';

/** Rings of 1 to 6 bits, as `{ bits, ids }`. */
export const smallRings = fc
  .integer({ min: 1, max: 6 })
  .chain((bits) =>
    fc.subarray([...new Array(2 ** bits).keys()], { minLength: 1 }).map((ids) => ({ bits, ids })),
  );

export function oracleOf({ bits, ids }) {
  const size = 2 ** bits;
  const keys = [...new Array(size).keys()];
  const ahead = (from, to) => (to - from + size) % size;
  const ownerOf = (key) => ids.find((id) => id >= key) ?? ids[0];
  const fingersOf = (node) =>
    keys
      .slice(0, bits)
      .map((level) => ownerOf((node + 2 ** level) % size))
      .filter((finger) => finger !== node);

  function step(node, key) {
    if (key === node) return node;
    const notPast = fingersOf(node).filter((finger) => ahead(node, finger) <= ahead(node, key));
    return notPast.at(-1) ?? ownerOf((node + 1) % size);
  }
  const hops = (node, key) => (node === ownerOf(key) ? 0 : 1 + hops(step(node, key), key));
  const matrix = ids.map((from) =>
    ids.map((to) => keys.filter((key) => step(from, key) === to).length / size),
  );
  return { keys, fingersOf, hops, matrix };
}
