import { type Id, SHA1_SPACE } from '../../../chord/identifiers.ts';
import { drawIds } from '../../markov/rings.ts';
import { Routes } from '../../markov/routes.ts';

export function routesOf(ids: readonly Id[], space = SHA1_SPACE): Routes {
  return new Routes(
    ids.toSorted((first, second) => (first < second ? -1 : 1)),
    space,
  );
}

/** Random ids in groups of these sizes. No two groups have one in common. */
export function drawGroups(sizes: readonly number[], seed: number): Id[][] {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const ids = drawIds(total, SHA1_SPACE, seed);
  return sizes.map((size) => ids.splice(0, size));
}
