// An arc as one site sees it: the curves in which edges and peaks are sought.
import { RAD_PER_DEG } from '../orbit/angles.ts';
import type { Arc } from './arc.ts';
import type { Horizon } from './look.ts';
import { type Curve, findTurn } from './search.ts';

/**
 * The satellite's height in km above the cone of a constant mask. Unlike the elevation, it needs no
 * trigonometry and is nearly straight where it crosses zero, which suits Newton's method.
 */
export class Clearance implements Curve {
  value = Number.NaN;
  slope = Number.NaN;
  readonly #arc: Arc;
  readonly #horizon: Horizon;
  readonly #sinMask: number = Number.NaN;

  constructor(arc: Arc, horizon: Horizon, maskDeg: number) {
    this.#arc = arc;
    this.#horizon = horizon;
    this.#sinMask = Math.sin(maskDeg * RAD_PER_DEG);
  }

  moveTo(timeMs: number): void {
    const arc = this.#arc;
    const { originKm, up } = this.#horizon;
    arc.moveTo(timeMs);

    const x = arc.xKm - originKm.x;
    const y = arc.yKm - originKm.y;
    const z = arc.zKm - originKm.z;
    const rangeKm = Math.sqrt(x * x + y * y + z * z);
    const receding = (x * arc.xKmPerMs + y * arc.yKmPerMs + z * arc.zKmPerMs) / rangeKm;
    const climbing = up.x * arc.xKmPerMs + up.y * arc.yKmPerMs + up.z * arc.zKmPerMs;

    this.value = up.x * x + up.y * y + up.z * z - this.#sinMask * rangeKm;
    this.slope = climbing - this.#sinMask * receding;
  }
}

/** A cursor on the satellite's direction from the site. */
export class Sight {
  readonly #arc: Arc;
  readonly #horizon: Horizon;
  #eastKm = Number.NaN;
  #northKm = Number.NaN;
  #upKm = Number.NaN;
  #eastKmPerMs = Number.NaN;
  #northKmPerMs = Number.NaN;
  #upKmPerMs = Number.NaN;

  constructor(arc: Arc, horizon: Horizon) {
    this.#arc = arc;
    this.#horizon = horizon;
  }

  moveTo(timeMs: number): void {
    const arc = this.#arc;
    const { originKm, east, north, up } = this.#horizon;
    arc.moveTo(timeMs);

    const x = arc.xKm - originKm.x;
    const y = arc.yKm - originKm.y;
    const z = arc.zKm - originKm.z;
    this.#eastKm = east.x * x + east.y * y;
    this.#northKm = north.x * x + north.y * y + north.z * z;
    this.#upKm = up.x * x + up.y * y + up.z * z;

    const { xKmPerMs, yKmPerMs, zKmPerMs } = arc;
    this.#eastKmPerMs = east.x * xKmPerMs + east.y * yKmPerMs;
    this.#northKmPerMs = north.x * xKmPerMs + north.y * yKmPerMs + north.z * zKmPerMs;
    this.#upKmPerMs = up.x * xKmPerMs + up.y * yKmPerMs + up.z * zKmPerMs;
  }

  get elevationDeg(): number {
    return Math.atan2(this.#upKm, Math.sqrt(this.#levelKm2)) / RAD_PER_DEG;
  }

  get azimuthDeg(): number {
    const signedDeg = Math.atan2(this.#eastKm, this.#northKm) / RAD_PER_DEG;
    return signedDeg < 0 ? signedDeg + 360 : signedDeg;
  }

  /** Has the sign of the elevation's rate, but is smooth and nearly straight even overhead. */
  get rising(): number {
    const receding = this.#eastKm * this.#eastKmPerMs + this.#northKm * this.#northKmPerMs;
    return this.#upKmPerMs * this.#levelKm2 - this.#upKm * receding;
  }

  /** The same for the azimuth. */
  get veering(): number {
    return this.#northKm * this.#eastKmPerMs - this.#eastKm * this.#northKmPerMs;
  }

  get elevationDegPerMs(): number {
    const rangeKm2 = this.#levelKm2 + this.#upKm * this.#upKm;
    return this.rising / (rangeKm2 * Math.sqrt(this.#levelKm2) * RAD_PER_DEG);
  }

  get azimuthDegPerMs(): number {
    return this.veering / (this.#levelKm2 * RAD_PER_DEG);
  }

  get #levelKm2(): number {
    return this.#eastKm * this.#eastKm + this.#northKm * this.#northKm;
  }
}

/** Finds where the elevation or the azimuth turns round. */
export class TurnFinder implements Curve {
  readonly value = 0;
  slope = Number.NaN;
  readonly #sight: Sight;
  readonly #isOfElevation: boolean;

  constructor(sight: Sight, angle: 'elevation' | 'azimuth') {
    this.#sight = sight;
    this.#isOfElevation = angle === 'elevation';
  }

  moveTo(timeMs: number): void {
    this.#sight.moveTo(timeMs);
    this.slope = this.#isOfElevation ? this.#sight.rising : this.#sight.veering;
  }

  /** The time of the turn, or `toMs` if there is none before it. The sight is left there. */
  turnMs(fromMs: number, toMs: number): number {
    this.moveTo(fromMs);
    const fromSlope = this.slope;
    this.moveTo(toMs);
    return fromSlope * this.slope < 0 ? findTurn(this, fromMs, fromSlope, toMs, this.slope) : toMs;
  }
}
