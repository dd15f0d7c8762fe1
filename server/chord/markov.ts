import type { Id, IdSpace } from './identifiers.ts';

/** Each node's share of the steps of a long random walk. @param ids In rising order. */
export function steadyStateOfRing(ids: readonly Id[], _space: IdSpace): number[] {
  return ids.map(() => 1 / ids.length);
}
