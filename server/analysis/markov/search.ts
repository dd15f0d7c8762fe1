// How many messages a search across rings takes, if its shared nodes are on every ring.
import type { Id } from '../../chord/identifiers.ts';
import { withAnswer } from './delay.ts';
import { hopsOfRing } from './hops.ts';
import type { Routes } from './routes.ts';
import { certainly, mixtureOf, type Shares, sharesOfSample, sumOf } from './shares.ts';

/** To the shared node, and from it with the result. */
const CROSSING = certainly(2);

/** The steps from each other node to the first that has a shared node among its fingers. */
function walksOf({ ids, fingers }: Routes, shared: ReadonlySet<Id>): Shares {
  const knows = fingers.map((own) => own.some((finger) => shared.has(ids[finger])));
  const walks = [...ids.keys()]
    .filter((from) => !shared.has(ids[from]))
    .map((from) => {
      let steps = 0;
      while (!knows[(from + steps) % ids.length]) steps++;
      return steps;
    });
  return sharesOfSample(walks);
}

/** Each ring's share of the nodes that are on one ring only. */
function weightsOf(rings: readonly Routes[], shared: ReadonlySet<Id>): number[] {
  const own = rings.map(({ ids }) => ids.length - shared.size);
  const total = own.reduce((sum, count) => sum + count, 0);
  return own.map((count) => count / total);
}

export interface SearchModel {
  /** For a key on the origin's ring. */
  readonly local: Shares;
  /** For a key on any ring, each as likely as its share of the nodes. */
  readonly anywhere: Shares;
}

/**
 * A search looks in its own ring, walks to a shared node, and from there looks in the other rings
 * in their order until it finds the key. These stages are taken to be independent.
 * @param shared At least one, if there are several rings.
 */
export function searchModelOf(rings: readonly Routes[], shared: ReadonlySet<Id>): SearchModel {
  const lookups = rings.map((routes) => withAnswer(hopsOfRing(routes).shares));
  const weights = weightsOf(rings, shared);

  const searchFrom = (origin: number): Shares => {
    if (rings.length === 1) return lookups[origin];
    let soFar = sumOf(lookups[origin], walksOf(rings[origin], shared), CROSSING);
    return mixtureOf(
      weights.map((weight, home) => {
        if (home === origin) return [weight, lookups[origin]];
        soFar = sumOf(soFar, lookups[home]);
        return [weight, soFar];
      }),
    );
  };

  return {
    local: mixtureOf(weights.map((weight, ring) => [weight, lookups[ring]])),
    anywhere: mixtureOf(weights.map((weight, ring) => [weight, searchFrom(ring)])),
  };
}
