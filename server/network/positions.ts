import type { TemeKm } from '../orbit/frames.ts';
import type { Orbit } from '../orbit/orbit.ts';

/** A cubic between knots this far apart is within 30 m of a low orbit: 0.1 µs of light. */
const KNOT_STEP_MS = 180_000;
const KNOT_STEP_S = KNOT_STEP_MS / 1000;
/** Position, then velocity. */
const KNOT_SIZE = 6;

/**
 * Where the satellites are, by their index. Delays need millions of positions and little precision,
 * so these are interpolated. A satellite with no state is at the Earth's centre, out of any reach.
 */
export class Positions {
  readonly count: number;
  readonly #orbits: readonly Orbit[];
  #step = Number.NaN;
  #before: Float64Array = new Float64Array();
  #after: Float64Array = new Float64Array();

  constructor(orbits: readonly Orbit[]) {
    this.#orbits = orbits;
    this.count = orbits.length;
  }

  temeKmAt(index: number, timeMs: number): TemeKm {
    const step = Math.floor(timeMs / KNOT_STEP_MS);
    if (step !== this.#step) this.#moveTo(step);

    const before = this.#before;
    const after = this.#after;
    const at = KNOT_SIZE * index;
    if (before[at] === 0 || after[at] === 0) {
      return this.#orbits[index].temeAt(timeMs)?.positionKm ?? { x: 0, y: 0, z: 0 };
    }

    const t = timeMs / KNOT_STEP_MS - step;
    const blend = t * t * (3 - 2 * t);
    const leavingS = t * (1 - t) * (1 - t) * KNOT_STEP_S;
    const arrivingS = t * t * (t - 1) * KNOT_STEP_S;
    const axis = (i: number): number =>
      before[i] +
      blend * (after[i] - before[i]) +
      leavingS * before[i + 3] +
      arrivingS * after[i + 3];
    return { x: axis(at), y: axis(at + 1), z: axis(at + 2) };
  }

  allTemeKmAt(timeMs: number): TemeKm[] {
    return this.#orbits.map((_, index) => this.temeKmAt(index, timeMs));
  }

  #moveTo(step: number): void {
    this.#before = step === this.#step + 1 ? this.#after : this.#knotsAt(step * KNOT_STEP_MS);
    this.#after = this.#knotsAt((step + 1) * KNOT_STEP_MS);
    this.#step = step;
  }

  #knotsAt(timeMs: number): Float64Array {
    const knots = new Float64Array(KNOT_SIZE * this.count);
    for (const [index, orbit] of this.#orbits.entries()) {
      const state = orbit.temeAt(timeMs);
      if (!state) continue;
      const { positionKm: p, velocityKmS: v } = state;
      knots.set([p.x, p.y, p.z, v.x, v.y, v.z], KNOT_SIZE * index);
    }
    return knots;
  }
}
