import type { Id } from '../chord/identifiers.ts';
import type { ElementSet } from '../orbit/element-set.ts';

/** By satellite id, places on the main chord that keep neighbours in the mesh together. */
export function orbitalIdsOf(_sets: readonly ElementSet[], _timeMs: number): Map<number, Id> {
  throw new Error('not built yet');
}
