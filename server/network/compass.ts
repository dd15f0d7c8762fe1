import type { Snapshot } from './line-of-sight.ts';
import type { LinkGraph } from './link-graph.ts';

/** The approximate angle in `leastMs` never grows faster than this times the true one. */
const STEEPEST = 1.001;

/**
 * Lower bounds on delays, to steer a search: no path gets round the Earth faster than the link that
 * does so fastest. Closing links later leaves the bounds true.
 */
export class Compass {
  /** Unit vectors from the Earth's centre. */
  readonly #directions: Float32Array;
  readonly #msPerRad: number;

  constructor({ count, firstArc, heads }: LinkGraph, delaysMs: Float64Array, snapshot: Snapshot) {
    this.#directions = new Float32Array(3 * count);
    for (let satellite = 0; satellite < count; satellite++) {
      const radiusKm = snapshot.radiusKm(satellite) || 1;
      for (let at = 3 * satellite; at < 3 * satellite + 3; at++) {
        this.#directions[at] = snapshot.temeKm[at] / radiusKm;
      }
    }

    let mostRadPerMs = 0;
    for (let from = 0; from < count; from++) {
      for (let arc = firstArc[from]; arc < firstArc[from + 1]; arc++) {
        if (heads[arc] < from) continue;
        const radPerMs = (2 * Math.asin(this.#halfChord(from, heads[arc]))) / delaysMs[arc];
        if (radPerMs > mostRadPerMs) mostRadPerMs = radPerMs;
      }
    }
    this.#msPerRad = mostRadPerMs > 0 ? 1 / (STEEPEST * mostRadPerMs) : 0;
  }

  /** Along a link, this changes by no more than the link's delay. */
  leastMs(a: number, b: number): number {
    // Abramowitz and Stegun's 4.4.45, which is several times quicker than `Math.asin`.
    const x = this.#halfChord(a, b);
    const cubic = 1.5707288 + x * (-0.2121144 + x * (0.074261 - x * 0.0187293));
    return (Math.PI - 2 * Math.sqrt(Math.abs(1 - x)) * cubic) * this.#msPerRad;
  }

  #halfChord(a: number, b: number): number {
    const directions = this.#directions;
    const x = directions[3 * a] - directions[3 * b];
    const y = directions[3 * a + 1] - directions[3 * b + 1];
    const z = directions[3 * a + 2] - directions[3 * b + 2];
    return Math.sqrt(x * x + y * y + z * z) / 2;
  }
}
