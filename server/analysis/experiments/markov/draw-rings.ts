import { type Id, SHA1_SPACE } from '../../../chord/identifiers.ts';
import { Random } from '../../../common/random.ts';
import { LIMITS } from '../../markov/limits.ts';
import { drawIds } from '../../markov/rings.ts';
import { Routes } from '../../markov/routes.ts';
import type { Reading, Trial } from '../experiment.ts';

export const DISSERTATION = "Abdel Ghafar's dissertation";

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

/** Each has a seed of its own. */
export function repeated(count: number, seed: number, trial: (seed: number) => Reading[]): Trial[] {
  const random = new Random(seed, 'markov trials');
  const seeds = Array.from({ length: count }, () => random.below(LIMITS.seed));
  return seeds.map((own) => () => trial(own));
}
