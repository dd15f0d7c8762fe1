import type { ElementSet } from './element-set.ts';
import { Orbit } from './orbit.ts';

/** Where a whole constellation is at any one time. */
export class Ephemeris {
  readonly #orbits: readonly Orbit[];

  constructor(sets: readonly ElementSet[]) {
    this.#orbits = sets.map((set) => new Orbit(set));
  }

  /** x, y and z of each satellite in the sets' order. Ask `hasPosition` before using one. */
  ecefKmAt(timeMs: number): Float64Array {
    const positionsKm = new Float64Array(3 * this.#orbits.length);
    for (const [index, orbit] of this.#orbits.entries()) {
      const position = orbit.ecefKmAt(timeMs);
      if (!position) continue;

      positionsKm[3 * index] = position.x;
      positionsKm[3 * index + 1] = position.y;
      positionsKm[3 * index + 2] = position.z;
    }
    return positionsKm;
  }
}

/** A satellite with no state is left at the Earth's centre, so that no NaN can spread. */
export function hasPosition(positionsKm: ArrayLike<number>, index: number): boolean {
  const start = 3 * index;
  return Boolean(positionsKm[start] || positionsKm[start + 1] || positionsKm[start + 2]);
}
