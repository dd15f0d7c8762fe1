// Finds where SGP4 first fails. It can fail at a perigee and work again at the next apogee, so
// trying one time says little; and trying them all would be slow, so most are cleared by a bound.
import { constants, type PositionAndVelocity, type SatRec } from 'satellite.js';
import { DAY_MS, MINUTE_MS, SECOND_MS } from '../common/time.ts';

/**
 * SGP4 scales the orbit by the square of a drag factor. For the lowest orbits it grows without
 * limit, backwards in time or under a negative B*, far past anything that drag could undo.
 */
export const LARGEST_DRAG_FACTOR = 1.2;

/** Below this mean eccentricity SGP4 gives up. */
const LEAST_ECCENTRICITY = -0.001;
/** In Earth radii. J2 and J3 take a satellite at most 0.0031 below its mean perigee. */
const SAFE_PERIGEE = 1.004;
/** Resonance with the Earth's spin shrinks an orbit by much less than this. */
const RESONANT_SHRINKAGE = 0.99;
/** Above the pull at the ground, so that nothing falls faster. */
const GRAVITY_KM_S2 = 0.011;

const FIRST_STRIDE_MS = 16 * DAY_MS;
const SHORTEST_STRIDE_MS = MINUTE_MS;

type Range = readonly [least: number, most: number];
type Propagate = (timeMs: number) => PositionAndVelocity | null;

/**
 * The unbroken flight on one side of the epoch, explored only as far as it is asked about. The
 * steps do not depend on the questions, so neither do the answers.
 */
export class Lifetime {
  readonly #satrec: SatRec;
  readonly #epochMs: number;
  readonly #direction: 1 | -1;
  readonly #propagate: Propagate;
  /** A whole millisecond. SGP4 works at every time from the epoch to this one. */
  #clearedMs: number;
  #strideMs = FIRST_STRIDE_MS;
  #hasEnded = false;

  constructor(satrec: SatRec, epochMs: number, direction: 1 | -1, propagate: Propagate) {
    this.#satrec = satrec;
    this.#epochMs = epochMs;
    this.#direction = direction;
    this.#propagate = propagate;
    this.#clearedMs = Math.round(epochMs);
  }

  /** The time itself, or the last millisecond of the flight if that ends on the way there. */
  limit(timeMs: number): number {
    while ((timeMs - this.#clearedMs) * this.#direction > 0) {
      if (this.#hasEnded) return this.#clearedMs;
      if (!this.#stride()) this.#step();
    }
    return timeMs;
  }

  /** Clears as long a stretch as the bounds allow, without propagating. */
  #stride(): boolean {
    for (; this.#strideMs >= SHORTEST_STRIDE_MS; this.#strideMs = Math.floor(this.#strideMs / 2)) {
      const nextMs = this.#clearedMs + this.#direction * this.#strideMs;
      if (surelyFlies(this.#satrec, this.#minutesUpTo(nextMs))) {
        this.#clearedMs = nextMs;
        this.#strideMs *= 2;
        return true;
      }
    }
    this.#strideMs = SHORTEST_STRIDE_MS;
    return false;
  }

  /** Goes on for as long as the satellite would need to fall to the ground. */
  #step(): void {
    const state = this.#propagate(this.#clearedMs);
    if (!state) {
      this.#hasEnded = true;
      return;
    }

    let stepMs = Math.max(1, Math.floor(fallTimeS(state) * SECOND_MS));
    // The eccentricity's swing can graze its limit for moments, at any height.
    const minutes = this.#minutesUpTo(this.#clearedMs + this.#direction * stepMs);
    const [leastEccentricity] = meanEccentricityOver(this.#satrec, minutes);
    if (leastEccentricity < LEAST_ECCENTRICITY) stepMs = Math.min(stepMs, SECOND_MS);

    const nextMs = this.#clearedMs + this.#direction * stepMs;
    if (this.#propagate(nextMs)) this.#clearedMs = nextMs;
    else this.#endBefore(nextMs);
  }

  #endBefore(failureMs: number): void {
    let failedMs = failureMs;
    while (Math.abs(failedMs - this.#clearedMs) > 1) {
      const middleMs = Math.floor((failedMs + this.#clearedMs) / 2);
      if (this.#propagate(middleMs)) this.#clearedMs = middleMs;
      else failedMs = middleMs;
    }
    this.#hasEnded = true;
  }

  #minutesUpTo(timeMs: number): Range {
    return [(this.#clearedMs - this.#epochMs) / MINUTE_MS, (timeMs - this.#epochMs) / MINUTE_MS];
  }
}

function fallTimeS({ position, velocity }: PositionAndVelocity): number {
  const { x, y, z } = position;
  const radiusKm = Math.hypot(x, y, z);
  const heightKm = Math.max(0, radiusKm - constants.earthRadius);
  const speedKmS = Math.abs(x * velocity.x + y * velocity.y + z * velocity.z) / radiusKm;
  return (Math.sqrt(speedKmS ** 2 + 2 * GRAVITY_KM_S2 * heightKm) - speedKmS) / GRAVITY_KM_S2;
}

/** True if SGP4's secular terms keep the orbit sound between two times on one side of the epoch. */
function surelyFlies(satrec: SatRec, minutes: Range): boolean {
  const { cc1, d2, d3, d4, isimp, se2, se3, ee2, e3 } = satrec;
  const dragTerms = isimp === 1 ? [1, -cc1] : [1, -cc1, -d2, -d3, -d4];
  const [leastDrag, mostDrag] = polynomialOver(dragTerms, minutes);
  if (!(leastDrag > 0 && mostDrag <= LARGEST_DRAG_FACTOR)) return false;

  const [least, most] = meanEccentricityOver(satrec, minutes);
  const isDeepSpace = satrec.method === 'd';
  const sunAndMoon = isDeepSpace ? (Math.hypot(se2, se3) + Math.hypot(ee2, e3)) / 4 : 0;
  if (least < (isDeepSpace ? sunAndMoon : LEAST_ECCENTRICITY)) return false;

  const semiMajorAxis = (constants.xke / satrec.no) ** (2 / 3) * leastDrag ** 2;
  const perigee = semiMajorAxis * (1 - Math.max(most, 0) - sunAndMoon);
  return perigee * (isDeepSpace && satrec.irez !== 0 ? RESONANT_SHRINKAGE : 1) > SAFE_PERIGEE;
}

function meanEccentricityOver(satrec: SatRec, minutes: Range): Range {
  const { ecco, bstar, cc4, cc5, sinmao } = satrec;
  const swing = satrec.isimp === 1 ? 0 : bstar * cc5;
  const perMinute = (satrec.method === 'd' ? satrec.dedt : 0) - bstar * cc4;

  const [least, most] = polynomialOver([ecco + swing * sinmao, perMinute], minutes);
  return [least - Math.abs(swing), most + Math.abs(swing)];
}

/** On one side of zero every power is monotonic, so each term's extremes are at the ends. */
function polynomialOver(coefficients: readonly number[], [from, to]: Range): Range {
  let [least, most, fromPower, toPower] = [0, 0, 1, 1];
  for (const coefficient of coefficients) {
    least += Math.min(coefficient * fromPower, coefficient * toPower);
    most += Math.max(coefficient * fromPower, coefficient * toPower);
    fromPower *= from;
    toPower *= to;
  }
  return [least, most];
}
