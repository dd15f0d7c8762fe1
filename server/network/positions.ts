import { MINUTE_MS, SECOND_MS } from '../common/time.ts';
import type { TemeKm } from '../orbit/frames.ts';
import type { Orbit } from '../orbit/orbit.ts';
import { Snapshot } from './line-of-sight.ts';

/** A cubic between knots this far apart is within 300 m of a low orbit: 1 µs of light. */
const KNOT_STEP_MS = 5 * MINUTE_MS;
const KNOT_STEP_S = KNOT_STEP_MS / SECOND_MS;
/** Position, then velocity. */
const KNOT_SIZE = 6;
/** Planning looks a little ahead of the clock, at times into the next step. */
const KNOTS_KEPT = 3;

/** Every satellite's state at the start of a step, by step. */
export type Knots = ReadonlyMap<number, Float64Array>;

/**
 * Where the satellites are, by their index. Delays need millions of positions and little precision,
 * so these are interpolated. A satellite with no state is at the Earth's centre.
 */
export class Positions {
  readonly #orbits: readonly Orbit[];
  /** By step, in the order that they were computed. */
  readonly #knots = new Map<number, Float64Array>();
  readonly #pair = new Snapshot(2);

  // The moment last asked for: the knots around it, and the cubic's weights.
  #timeMs = Number.NaN;
  #step = Number.NaN;
  #before: Float64Array = new Float64Array();
  #after: Float64Array = new Float64Array();
  #blend = 0;
  #leavingS = 0;
  #arrivingS = 0;

  constructor(orbits: readonly Orbit[]) {
    this.#orbits = orbits;
  }

  /** Those at hand, for another thread to `learn`. */
  get knots(): Knots {
    return this.#knots;
  }

  learn(knots: Knots): void {
    for (const [step, states] of knots) this.#keep(step, states);
  }

  temeKmAt(satellite: number, timeMs: number): TemeKm {
    const { temeKm } = this.#pair;
    this.#moveTo(timeMs);
    this.#write(satellite, temeKm, 0);
    return { x: temeKm[0], y: temeKm[1], z: temeKm[2] };
  }

  /** @param snapshot One to write over, in place of a new one. */
  snapshotAt(timeMs: number, snapshot = new Snapshot(this.#orbits.length)): Snapshot {
    this.#moveTo(timeMs);
    for (let satellite = 0; satellite < snapshot.count; satellite++) {
      this.#write(satellite, snapshot.temeKm, 3 * satellite);
    }
    return snapshot;
  }

  /** From each satellite of a chain to the next. */
  lengthKmAt(chain: readonly number[], timeMs: number): number {
    this.#moveTo(timeMs);
    let lengthKm = 0;
    for (let place = 0; place < chain.length; place++) {
      this.#write(chain[place], this.#pair.temeKm, 3 * (place % 2));
      if (place > 0) lengthKm += this.#pair.distanceKm(0, 1);
    }
    return lengthKm;
  }

  #write(satellite: number, targetKm: Float64Array, at: number): void {
    const before = this.#before;
    const after = this.#after;
    const knot = KNOT_SIZE * satellite;
    if (Number.isNaN(before[knot] + after[knot])) {
      this.#writePropagated(satellite, targetKm, at);
      return;
    }

    for (let axis = 0; axis < 3; axis++) {
      const i = knot + axis;
      targetKm[at + axis] =
        before[i] +
        this.#blend * (after[i] - before[i]) +
        this.#leavingS * before[i + 3] +
        this.#arrivingS * after[i + 3];
    }
  }

  #writePropagated(satellite: number, targetKm: Float64Array, at: number): void {
    const position = this.#orbits[satellite].temeAt(this.#timeMs)?.positionKm;
    targetKm.set(position ? [position.x, position.y, position.z] : [0, 0, 0], at);
  }

  #moveTo(timeMs: number): void {
    if (timeMs === this.#timeMs) return;
    this.#timeMs = timeMs;

    const step = Math.floor(timeMs / KNOT_STEP_MS);
    if (step !== this.#step) {
      this.#step = step;
      this.#before = this.#knotsAt(step);
      this.#after = this.#knotsAt(step + 1);
    }

    const t = (timeMs - step * KNOT_STEP_MS) / KNOT_STEP_MS;
    this.#blend = t * t * (3 - 2 * t);
    this.#leavingS = t * (1 - t) * (1 - t) * KNOT_STEP_S;
    this.#arrivingS = t * t * (t - 1) * KNOT_STEP_S;
  }

  #knotsAt(step: number): Float64Array {
    const knots = this.#knots.get(step) ?? propagateAll(this.#orbits, step * KNOT_STEP_MS);
    this.#keep(step, knots);
    return knots;
  }

  #keep(step: number, knots: Float64Array): void {
    this.#knots.set(step, knots);
    const [oldest] = this.#knots.keys();
    if (this.#knots.size > KNOTS_KEPT) this.#knots.delete(oldest);
  }
}

/** NaN for a satellite with no state. */
function propagateAll(orbits: readonly Orbit[], timeMs: number): Float64Array {
  const knots = new Float64Array(KNOT_SIZE * orbits.length).fill(Number.NaN);
  for (const [satellite, orbit] of orbits.entries()) {
    const state = orbit.temeAt(timeMs);
    if (!state) continue;
    const { positionKm: p, velocityKmS: v } = state;
    knots.set([p.x, p.y, p.z, v.x, v.y, v.z], KNOT_SIZE * satellite);
  }
  return knots;
}
