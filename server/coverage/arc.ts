// One step of a track as a polynomial, which stands in for SGP4 to within a metre.
import type { TimeSpan } from '../common/time.ts';
import type { Orbit } from '../orbit/orbit.ts';
import { Polynomial } from './polynomial.ts';
import { Stencil } from './stencil.ts';
import { MARGIN_STEPS, STEP_MS, type Track } from './track.ts';

// The polynomial's variable runs from -0.5 at the start of the arc to 0.5 at its end.
const AROUND = new Stencil(Array.from({ length: MARGIN_STEPS + 1 }, (_, index) => index + 0.5));
/** Chebyshev's nodes, which keep the error even from end to end. */
const WITHIN = new Stencil([3, 2, 1, 0].map((index) => Math.cos((index * Math.PI) / 7) / 2));
/** Beyond this coefficient of the 11th power, the samples are too sparse for the curve. */
const LARGEST_TOP_TERM_KM = 1e-7;

/** A cursor: `fit` it to a step, `moveTo` a time, and read the fields. Nothing is allocated. */
export class Arc {
  /** The part of the step in which the satellite flies. */
  fromMs = Number.NaN;
  toMs = Number.NaN;

  xKm = Number.NaN;
  yKm = Number.NaN;
  zKm = Number.NaN;
  xKmPerMs = Number.NaN;
  yKmPerMs = Number.NaN;
  zKmPerMs = Number.NaN;

  readonly #x = new Polynomial();
  readonly #y = new Polynomial();
  readonly #z = new Polynomial();
  readonly #innerSamplesKm = new Float64Array(3 * WITHIN.nodes.length);
  #middleMs = Number.NaN;
  #perMs = Number.NaN;

  /** False if SGP4 gives no path there. */
  fit(track: Track, step: number, flight: TimeSpan): boolean {
    this.fromMs = Math.max(step * STEP_MS, flight.fromMs);
    this.toMs = Math.min((step + 1) * STEP_MS, flight.toMs);
    if (this.toMs <= this.fromMs) return false;

    this.#middleMs = (step + 0.5) * STEP_MS;
    this.#perMs = 1 / STEP_MS;

    track.refine(step);
    const topTermKm = this.#fitTo(AROUND, track.samplesKm, track.indexOf(step - MARGIN_STEPS));
    return topTermKm < LARGEST_TOP_TERM_KM || this.#fitWithin(track.orbit);
  }

  moveTo(timeMs: number): void {
    const at = (timeMs - this.#middleMs) * this.#perMs;
    this.#x.moveTo(at);
    this.#y.moveTo(at);
    this.#z.moveTo(at);

    this.xKm = this.#x.value;
    this.yKm = this.#y.value;
    this.zKm = this.#z.value;
    this.xKmPerMs = this.#x.slope * this.#perMs;
    this.yKmPerMs = this.#y.slope * this.#perMs;
    this.zKmPerMs = this.#z.slope * this.#perMs;
  }

  /** The track's samples are too sparse for an eccentric orbit's perigee, and stop at a decay. */
  #fitWithin(orbit: Orbit): boolean {
    const lengthMs = this.toMs - this.fromMs;
    this.#middleMs = this.fromMs + lengthMs / 2;
    this.#perMs = 1 / lengthMs;

    for (const [index, node] of WITHIN.nodes.entries()) {
      const position = orbit.ecefKmAt(this.#middleMs + node * lengthMs);
      if (!position) return false;
      this.#innerSamplesKm.set([position.x, position.y, position.z], 3 * index);
    }
    this.#fitTo(WITHIN, this.#innerSamplesKm, 0);
    return true;
  }

  #fitTo(stencil: Stencil, samplesKm: Float64Array, first: number): number {
    const x = stencil.fit(samplesKm, first, this.#x);
    const y = stencil.fit(samplesKm, first + 1, this.#y);
    const z = stencil.fit(samplesKm, first + 2, this.#z);
    return Math.sqrt(x * x + y * y + z * z);
  }
}
