import {
  checkForDecay,
  constants,
  json2satrec,
  type PositionAndVelocity,
  type SatRec,
  sgp4,
} from 'satellite.js';
import { formatTime, MINUTE_MS, type TimeSpan } from '../common/time.ts';
import { RAD_PER_DEG, wrapDeg } from './angles.ts';
import type { ElementSet } from './element-set.ts';
import { type EcefKm, type TemeKm, type TemeKmS, temeToEcefKm } from './frames.ts';
import { LARGEST_DRAG_FACTOR, Lifetime } from './lifetime.ts';

export interface TemeState {
  readonly positionKm: TemeKm;
  readonly velocityKmS: TemeKmS;
}

/** An orbit at one time, without the wobbles that repeat within a revolution. */
export interface MeanOrbit {
  readonly satelliteId: number;
  readonly inclinationDeg: number;
  readonly raanDeg: number;
  /** The semi-major axis less the Earth's equatorial radius. */
  readonly altitudeKm: number;
  /** How far along the orbit the satellite is, from the ascending node. */
  readonly argOfLatitudeDeg: number;
}

/**
 * One satellite's motion under SGP4. Every answer is null from the first failure after the epoch
 * on, and likewise before the last failure before it. None is ever NaN.
 */
export class Orbit {
  readonly elementSet: ElementSet;
  /** SGP4's own record, for the samplers that call it directly. */
  readonly satrec: SatRec;
  readonly #past: Lifetime;
  readonly #future: Lifetime;

  constructor(set: ElementSet) {
    this.elementSet = set;
    this.satrec = satrecOf(set);

    const propagate = (timeMs: number): PositionAndVelocity | null => this.#sgp4At(timeMs);
    this.#past = new Lifetime(this.satrec, set.epochMs, -1, propagate);
    this.#future = new Lifetime(this.satrec, set.epochMs, 1, propagate);
  }

  /**
   * The part of a span in which the satellite flies, or null if there is none. An end that has
   * moved is a whole millisecond, and there is a position at both ends.
   */
  flightIn(span: TimeSpan): TimeSpan | null {
    // Spares the search for a decay that lies long before the span.
    const nearestToEpochMs = Math.min(Math.max(this.elementSet.epochMs, span.fromMs), span.toMs);
    if (!this.#propagate(nearestToEpochMs)) return null;

    const [fromMs, toMs] = [this.#past.limit(span.fromMs), this.#future.limit(span.toMs)];
    return fromMs < toMs ? { fromMs, toMs } : null;
  }

  temeAt(timeMs: number): TemeState | null {
    const state = this.#propagate(timeMs);
    return state && { positionKm: state.position, velocityKmS: state.velocity };
  }

  ecefKmAt(timeMs: number): EcefKm | null {
    const state = this.#propagate(timeMs);
    return state && temeToEcefKm(state.position, timeMs);
  }

  meanAt(timeMs: number): MeanOrbit | null {
    const mean = this.#propagate(timeMs)?.meanElements;
    if (!mean) return null;

    return {
      satelliteId: this.elementSet.id,
      inclinationDeg: mean.im / RAD_PER_DEG,
      raanDeg: wrapDeg(mean.Om / RAD_PER_DEG),
      altitudeKm: (mean.am - 1) * constants.earthRadius,
      argOfLatitudeDeg: wrapDeg((mean.om + mean.mm) / RAD_PER_DEG),
    };
  }

  #propagate(timeMs: number): PositionAndVelocity | null {
    const state = this.#sgp4At(timeMs);
    const side = timeMs < this.elementSet.epochMs ? this.#past : this.#future;
    return state && side.limit(timeMs) === timeMs ? state : null;
  }

  #sgp4At(timeMs: number): PositionAndVelocity | null {
    // For resonant orbits SGP4 integrates step by step up to the time, and would never arrive.
    if (!Number.isFinite(timeMs)) return null;

    const state = sgp4(this.satrec, (timeMs - this.elementSet.epochMs) / MINUTE_MS);
    // Long after re-entry the drag polynomial changes sign, and SGP4 flies the satellite again.
    if (!state || checkForDecay(this.satrec)) return null;
    if (this.satrec.tempa > LARGEST_DRAG_FACTOR) return null;

    const { x, y, z } = state.position;
    return Number.isFinite(x + y + z) ? state : null;
  }
}

function satrecOf(set: ElementSet): SatRec {
  return json2satrec({
    NORAD_CAT_ID: set.id,
    EPOCH: withMicroseconds(set.epochMs),
    MEAN_MOTION: set.meanMotionRevPerDay,
    ECCENTRICITY: set.eccentricity,
    INCLINATION: set.inclinationDeg,
    RA_OF_ASC_NODE: set.raanDeg,
    ARG_OF_PERICENTER: set.argOfPerigeeDeg,
    MEAN_ANOMALY: set.meanAnomalyDeg,
    BSTAR: set.bstarPerEarthRadius,
    // SGP4 uses none of the rest.
    OBJECT_NAME: '',
    OBJECT_ID: '',
    ELEMENT_SET_NO: 0,
    MEAN_MOTION_DOT: 0,
    MEAN_MOTION_DDOT: 0,
  });
}

function withMicroseconds(timeMs: number): string {
  const wholeMs = Math.floor(timeMs);
  const microseconds = String(Math.floor((timeMs - wholeMs) * 1000)).padStart(3, '0');
  return formatTime(wholeMs).replace('Z', `${microseconds}Z`);
}
