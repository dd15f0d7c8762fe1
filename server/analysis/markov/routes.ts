// The routes of a ring at rest, by the rule of its Markov chain.
import type { Id, IdSpace } from '../../chord/identifiers.ts';
import { fingersOfRing } from '../../chord/markov.ts';

export class Routes {
  /** In rising order. */
  readonly ids: readonly Id[];
  readonly space: IdSpace;
  /** For each node, the indices of its distinct fingers. */
  readonly fingers: readonly (readonly number[])[];
  /** How many nodes ahead each node's fingers are, farthest first, one node after another. */
  readonly #strides: Int32Array;
  readonly #starts: Int32Array;

  constructor(ids: readonly Id[], space: IdSpace) {
    this.ids = ids;
    this.space = space;
    this.fingers = fingersOfRing(ids, space);

    const strides = this.fingers.map((fingers, from) =>
      fingers.map((to) => (to - from + ids.length) % ids.length).reverse(),
    );
    this.#strides = Int32Array.from(strides.flat());
    this.#starts = new Int32Array(ids.length + 1);
    for (const [from, { length }] of strides.entries()) {
      this.#starts[from + 1] = this.#starts[from] + length;
    }
  }

  /** The hops from every node to one. Each hop at least halves the way, so a byte holds them. */
  hopsTo(target: number): Uint8Array {
    const [strides, starts, count] = [this.#strides, this.#starts, this.ids.length];
    const hops = new Uint8Array(count);

    for (let behind = 1; behind < count; behind++) {
      const from = behind <= target ? target - behind : target - behind + count;
      let at = starts[from];
      while (strides[at] > behind) at++;
      const next = from + strides[at];
      hops[from] = hops[next < count ? next : next - count] + 1;
    }
    return hops;
  }
}
