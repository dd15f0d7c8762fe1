// The routes of a ring at rest, by the rule of its Markov chain.
import type { Id, IdSpace } from '../../chord/identifiers.ts';
import { fingersOfRing } from '../../chord/markov.ts';

/** Each hop at least halves the way, so a byte holds the count. */
function hopsAlong(next: Int32Array, target: number): Uint8Array {
  const hops = new Uint8Array(next.length);
  for (let from = target - 1; from >= 0; from--) hops[from] = hops[next[from]] + 1;
  for (let from = next.length - 1; from > target; from--) hops[from] = hops[next[from]] + 1;
  return hops;
}

export class Routes {
  /** In rising order. */
  readonly ids: readonly Id[];
  readonly space: IdSpace;
  /** For each node, the indices of its distinct fingers. */
  readonly fingers: readonly (readonly number[])[];

  constructor(ids: readonly Id[], space: IdSpace) {
    this.ids = ids;
    this.space = space;
    this.fingers = fingersOfRing(ids, space);
  }

  /** For one target after another, the hops to it from every node. */
  *hopsToEach(): Generator<Uint8Array> {
    const watchers = this.ids.map((): number[] => []);
    for (const [from, fingers] of this.fingers.entries()) {
      for (const finger of fingers) watchers[finger].push(from);
    }

    // As the target goes round, a node's next hop is the finger that the target passed last.
    const next = new Int32Array(this.ids.length);
    const pass = (target: number): void => {
      for (const from of watchers[target]) next[from] = target;
    };
    for (const target of this.ids.keys()) pass(target);
    for (const target of this.ids.keys()) {
      pass(target);
      yield hopsAlong(next, target);
    }
  }
}
