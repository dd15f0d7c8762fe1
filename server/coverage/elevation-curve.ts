// A satellite's height in a site's sky, as a curve that is above zero during a pass.
import { RAD_PER_DEG } from '../orbit/angles.ts';
import type { EcefKm } from '../orbit/frames.ts';
import type { Horizon } from './look.ts';
import type { Curve, CurvePoint } from './search.ts';
import { Arc, type Track } from './track.ts';

const TOLERANCE_MS = 0.1;
/** A site's vertical misses the Earth's centre by at most 0.193°. */
const VERTICAL_TILT_RAD = 0.2 * RAD_PER_DEG;
/** Between samples a satellite can be a little higher and faster than they show. */
const RADIUS_MARGIN = 1.002;
const TURN_MARGIN = 1.05;
const LEAST_TURN_RAD = 0.001;

/** Upper bounds that hold along a whole track, as seen from the Earth's centre. */
export interface TrackBounds {
  readonly radiusKm: number;
  readonly turnPerStepRad: number;
}

export function boundsOf({ samples }: Track): TrackBounds {
  let radiusKm = 0;
  let turnRad = LEAST_TURN_RAD;
  let previous = samples[0];
  for (const sample of samples) {
    radiusKm = Math.max(radiusKm, lengthKm(sample));
    turnRad = Math.max(turnRad, angleRad(previous, sample));
    previous = sample;
  }
  return { radiusKm: radiusKm * RADIUS_MARGIN, turnPerStepRad: turnRad * TURN_MARGIN };
}

/** The sine of the elevation less that of the mask: unlike the angle, it is smooth overhead. */
export class ElevationCurve implements Curve {
  readonly steps: number;
  readonly tolerance: number;
  readonly #track: Track;
  readonly #horizon: Horizon;
  readonly #sinMask: number;
  readonly #turnPerStepRad: number;
  readonly #reachRad: number;

  constructor(track: Track, bounds: TrackBounds, horizon: Horizon, maskDeg: number) {
    this.steps = track.samples.length - 1;
    this.tolerance = TOLERANCE_MS / track.stepMs;
    this.#track = track;
    this.#horizon = horizon;
    this.#sinMask = Math.sin(maskDeg * RAD_PER_DEG);
    this.#turnPerStepRad = bounds.turnPerStepRad;
    this.#reachRad = reachRad(lengthKm(horizon.originKm), bounds.radiusKm, maskDeg);
  }

  stepsBelow(step: number): number {
    const awayRad = angleRad(this.#horizon.originKm, this.#track.samples[step]);
    return Math.floor((awayRad - this.#reachRad) / this.#turnPerStepRad);
  }

  piece(step: number): (at: number) => CurvePoint {
    const arc = new Arc(this.#track, step);
    const { originKm, up } = this.#horizon;

    return (at: number): CurvePoint => {
      const { positionKm, perStepKm } = arc.at(at);
      const sightKm = {
        x: positionKm.x - originKm.x,
        y: positionKm.y - originKm.y,
        z: positionKm.z - originKm.z,
      };
      const rangeKm = lengthKm(sightKm);
      const sine = dot(up, sightKm) / rangeKm;
      const recedingKm = dot(sightKm, perStepKm) / rangeKm;
      const slope = (dot(up, perStepKm) - sine * recedingKm) / rangeKm;
      return { at, value: sine - this.#sinMask, slope };
    };
  }
}

/** The widest angle at the Earth's centre between a site and a satellite above its mask. */
function reachRad(siteRadiusKm: number, satelliteRadiusKm: number, maskDeg: number): number {
  if (satelliteRadiusKm <= siteRadiusKm) return Math.PI;

  const lowestRad = maskDeg * RAD_PER_DEG - VERTICAL_TILT_RAD;
  return Math.acos((siteRadiusKm / satelliteRadiusKm) * Math.cos(lowestRad)) - lowestRad;
}

function dot(first: EcefKm, second: EcefKm): number {
  return first.x * second.x + first.y * second.y + first.z * second.z;
}

function lengthKm(vector: EcefKm): number {
  return Math.sqrt(dot(vector, vector));
}

function angleRad(first: EcefKm, second: EcefKm): number {
  const cosine = dot(first, second) / Math.sqrt(dot(first, first) * dot(second, second));
  return Math.acos(Math.max(-1, Math.min(1, cosine)));
}
