// A rough path of a low, round orbit, which costs three calls of SGP4 for a day. It only serves to
// tell when the exact one is worth computing.

import { constants, type MeanElements, type SatRec, sgp4 } from 'satellite.js';
import { EARTH_TURN_RAD_PER_MS } from '../common/earth.ts';
import { MINUTE_MS } from '../common/time.ts';
import { temeToEcefKm } from './frames.ts';
import type { Orbit } from './orbit.ts';

const TURN_RAD = 2 * Math.PI;
const LARGEST_ECCENTRICITY = 0.005;
/** J2 and J3 move a satellite less than this far from its mean orbit, as a share of the radius. */
const WOBBLE = 0.004;
/** Drag bends the progress along the orbit, most near the middle of the span. */
const LARGEST_LAG_RAD = 0.005;
/** Not one half, where a miscount of two whole turns would go unseen. */
const CHECK_AT = 0.447;

/** An outline is never lower than the satellite, and misses its direction by less than this. */
export const OUTLINE_ERROR_RAD = 2 * LARGEST_ECCENTRICITY + WOBBLE + 2 * LARGEST_LAG_RAD;

/** A circle that is travelled evenly while its node drifts evenly. */
interface Circle {
  readonly radiusKm: number;
  readonly inclinationRad: number;
  /** Each angle at the first time, and how much it grows until the last. */
  readonly nodeRad: number;
  readonly nodeGainRad: number;
  readonly phaseRad: number;
  readonly phaseGainRad: number;
}

/**
 * Writes Earth-fixed x, y and z at evenly spaced times. False if the orbit is too high, too
 * eccentric or falling too fast for `OUTLINE_ERROR_RAD` to hold.
 */
export function writeOutline(
  orbit: Orbit,
  timesMs: readonly number[],
  pointsKm: Float64Array,
): boolean {
  const [fromMs, toMs] = [timesMs[0], timesMs[timesMs.length - 1]];
  const minutesAt = (timeMs: number): number => (timeMs - orbit.elementSet.epochMs) / MINUTE_MS;
  const circle = circleOf(orbit.satrec, minutesAt(fromMs), minutesAt(toMs));
  if (!circle) return false;

  const equinox = temeToEcefKm({ x: 1, y: 0, z: 0 }, fromMs);
  const earthFixed = {
    ...circle,
    nodeRad: circle.nodeRad + Math.atan2(equinox.y, equinox.x),
    nodeGainRad: circle.nodeGainRad - EARTH_TURN_RAD_PER_MS * (toMs - fromMs),
  };
  writePoints(earthFixed, pointsKm);
  return true;
}

function circleOf(satrec: SatRec, fromMinutes: number, toMinutes: number): Circle | null {
  if (satrec.method === 'd') return null;

  const minutes = toMinutes - fromMinutes;
  const [first, middle, last] = [0, CHECK_AT, 1].map(
    (share) => sgp4(satrec, fromMinutes + share * minutes)?.meanElements,
  );
  if (!(first && middle && last)) return null;

  const eccentricity = Math.max(first.em, middle.em, last.em);
  const swing = Math.abs(2 * satrec.bstar * satrec.cc5);
  const expectedRad = middle.nm * minutes;
  const phaseGainRad = expectedRad + signedRad(phaseOf(last) - phaseOf(first) - expectedRad);
  const lagRad = signedRad(phaseOf(first) + CHECK_AT * phaseGainRad - phaseOf(middle));
  const isTame = eccentricity + swing < LARGEST_ECCENTRICITY && Math.abs(lagRad) < LARGEST_LAG_RAD;
  if (!isTame) return null;

  const axisKm = Math.max(first.am, middle.am, last.am) * constants.earthRadius;
  return {
    radiusKm: axisKm * (1 + eccentricity + swing + WOBBLE),
    inclinationRad: first.im,
    nodeRad: first.Om,
    nodeGainRad: signedRad(last.Om - first.Om),
    phaseRad: phaseOf(first),
    phaseGainRad,
  };
}

/** Both angles are turned on step by step, which spares all sines but the first. */
function writePoints(circle: Circle, pointsKm: Float64Array): void {
  const steps = pointsKm.length / 3 - 1;
  const node = new Dial(circle.nodeRad, circle.nodeGainRad / steps);
  const phase = new Dial(circle.phaseRad, circle.phaseGainRad / steps);
  const levelKm = circle.radiusKm * Math.cos(circle.inclinationRad);
  const northKm = circle.radiusKm * Math.sin(circle.inclinationRad);

  for (let at = 0; at < pointsKm.length; at += 3) {
    pointsKm[at] = circle.radiusKm * phase.cos * node.cos - levelKm * phase.sin * node.sin;
    pointsKm[at + 1] = circle.radiusKm * phase.cos * node.sin + levelKm * phase.sin * node.cos;
    pointsKm[at + 2] = northKm * phase.sin;
    node.turn();
    phase.turn();
  }
}

class Dial {
  cos = Number.NaN;
  sin = Number.NaN;
  readonly #stepCos: number = Number.NaN;
  readonly #stepSin: number = Number.NaN;

  constructor(angleRad: number, stepRad: number) {
    this.cos = Math.cos(angleRad);
    this.sin = Math.sin(angleRad);
    this.#stepCos = Math.cos(stepRad);
    this.#stepSin = Math.sin(stepRad);
  }

  turn(): void {
    const { cos, sin } = this;
    this.cos = cos * this.#stepCos - sin * this.#stepSin;
    this.sin = sin * this.#stepCos + cos * this.#stepSin;
  }
}

/** The mean angle from the ascending node. */
function phaseOf(mean: MeanElements): number {
  return mean.om + mean.mm;
}

function signedRad(angleRad: number): number {
  return angleRad - TURN_RAD * Math.round(angleRad / TURN_RAD);
}
