import { Random } from '../../common/random.ts';
import type { Trial } from './experiment.ts';

const SEEDS = 2 ** 31;

/** Trials with seeds of their own, so that those of neighbouring seeds have none in common. */
export function seededTrials(
  count: number,
  seed: number,
  trial: (seed: number) => ReturnType<Trial>,
): Trial[] {
  const random = new Random(seed, 'trials');
  const seeds = Array.from({ length: count }, () => random.below(SEEDS));
  return seeds.map((own) => () => trial(own));
}
