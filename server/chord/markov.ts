// A ring at rest as a Markov chain, after chapter 4 of Abdel Ghafar's dissertation. At each step a
// key is drawn afresh. A key equal to the node's id stays; any other goes to the farthest finger
// that is not past it, or else to the successor.
import type { Id, IdSpace } from './identifiers.ts';
import { firstIndexFrom, type Peer } from './ring.ts';
import { type Matrix, steadyStateOf } from './steady-state.ts';

/** For each node, the indices of its distinct fingers, nearest first. @param ids In rising order. */
export function fingersOfRing(ids: readonly Id[], space: IdSpace): number[][] {
  const peers = ids.map((id): Peer => ({ address: '', id, stores: true }));

  return ids.map((id, index) => {
    const fingers: number[] = [];
    for (let level = 0; level < space.bits; level++) {
      const finger = firstIndexFrom(peers, space.ahead(id, level));
      if (finger === index) break;
      fingers.push(finger);
      level = space.levelOf(id, ids[finger]);
    }
    return fingers;
  });
}

/** Each row has the node itself, then its fingers. @param ids In rising order. */
export function transitionsOfRing(ids: readonly Id[], space: IdSpace): Matrix {
  const size = 1n << BigInt(space.bits);

  return fingersOfRing(ids, space).map((fingers, from) => {
    // How far ahead of the node each target's keys begin. The successor's begin at once.
    const starts = fingers.map((to, order) =>
      order === 0 ? 1n : (ids[to] - ids[from] + size) % size,
    );
    const bounds = [0n, ...starts, size];
    return [from, ...fingers].map((to, order) => ({
      to,
      probability: Number(bounds[order + 1] - bounds[order]) / Number(size),
    }));
  });
}

/** Each node's share of the steps of a long random walk. @param ids In rising order. */
export function steadyStateOfRing(ids: readonly Id[], space: IdSpace): number[] {
  return steadyStateOf(transitionsOfRing(ids, space));
}
