import { createHash } from 'node:crypto';
import { type RandomGenerator, unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';

const STEPS = 2 ** 32;

/** Seeded randomness. Each purpose has a stream of its own, so one's draws never shift another's. */
export class Random {
  readonly #generator: RandomGenerator;

  constructor(seed: number, purpose: string) {
    const digest = createHash('sha256').update(`${seed} ${purpose}`).digest();
    const state = [0, 4, 8, 12].map((offset) => digest.readInt32LE(offset));
    this.#generator = xoroshiro128plus.fromState(state);
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return unsafeUniformIntDistribution(0, count - 1, this.#generator);
  }

  /** In [0, 1). */
  fraction(): number {
    return this.below(STEPS) / STEPS;
  }

  /** The wait for an event that comes at any moment alike. */
  exponential(mean: number): number {
    return -Math.log(1 - this.fraction()) * mean;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** So many different items, or all if there are fewer. */
  sample<Item>(items: readonly Item[], count: number): Item[] {
    const pool = [...items];
    for (let drawn = 0; drawn < Math.min(count, pool.length); drawn++) {
      const index = drawn + this.below(pool.length - drawn);
      [pool[drawn], pool[index]] = [pool[index], pool[drawn]];
    }
    return pool.slice(0, count);
  }
}
