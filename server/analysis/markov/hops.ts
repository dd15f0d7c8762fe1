// How often a query is forwarded before it reaches the key's owner. The answer is not counted.
import type { Routes } from './routes.ts';
import { certainly, mixtureOf, type Shares, sumOf } from './shares.ts';

const COIN: Shares = [0.5, 0.5];

/**
 * The dissertation's equation 5-1, for evenly spaced nodes. Their fingers are 1, 2, 4 and so on
 * nodes ahead, so a peer that is d ahead takes a hop for each binary one of d. With 2^k nodes that
 * is binomial. Any other number falls into one such block of distances for each of its own ones,
 * and the j-th largest block lies j hops further off.
 */
export function hopsOfEvenRing(nodes: number): Shares {
  const digits = [...nodes.toString(2)];
  const powers = digits.flatMap((digit, at) => (digit === '1' ? digits.length - 1 - at : []));
  return mixtureOf(
    powers.map((power, block) => [
      2 ** power / nodes,
      sumOf(certainly(block), ...new Array(power).fill(COIN)),
    ]),
  );
}

export interface ExactHops {
  /** Over every origin and every key. */
  readonly shares: Shares;
  /** The longest route from one node to another. */
  readonly diameter: number;
}

/** Its work grows with the square of the nodes. */
export function hopsOfRing(routes: Routes): ExactHops {
  const { ids, space } = routes;
  if (ids.length === 1) return { shares: certainly(0), diameter: 0 };

  const size = 1n << BigInt(space.bits);
  const perKey = 1 / Number(size) / ids.length;
  const shares = new Array<number>(space.bits + 2).fill(0);
  let diameter = 0;
  let target = 0;

  for (const hops of routes.hopsToEach()) {
    const origins = new Int32Array(space.bits + 1);
    for (let from = 0; from < hops.length; from++) origins[hops[from]]++;
    const longest = origins.findLastIndex((count) => count > 0);
    diameter = Math.max(diameter, longest);

    // A key between this node and the next comes here first, unless the next one asks for it.
    const owner = (target + 1) % ids.length;
    const keysBetween = Number(((ids[owner] - ids[target] + size) % size) - 1n);
    shares[0] += keysBetween * perKey;
    for (let count = 0; count <= longest; count++) {
      const others = origins[count] - (count === hops[owner] ? 1 : 0);
      shares[count] += origins[count] * perKey;
      shares[count + 1] += others * keysBetween * perKey;
    }
    target++;
  }
  return { shares: shares.slice(0, shares.findLastIndex((share) => share > 0) + 1), diameter };
}
