// Satellites' orbits and tracks as lines of points, for drawing.
import { toThousandths } from '../common/rounding.ts';
import { DAY_MS, MINUTE_MS, type TimeSpan } from '../common/time.ts';
import { RAD_PER_DEG, separationDeg } from '../orbit/angles.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { type EcefKm, temeToEcefKm } from '../orbit/frames.ts';
import { type MeanOrbit, Orbit } from '../orbit/orbit.ts';

const STEPS = 120;
/** An eccentric orbit rounds its perigee in a small share of its period. */
const STEPS_PER_ECCENTRICITY = 800;
/** Orbits closer than this would be drawn on top of each other. */
const ALIKE = { angleDeg: 3, altitudeKm: 150 };

export type PathKm = [x: number, y: number, z: number][];

function sample(
  { fromMs, toMs }: TimeSpan,
  steps: number,
  positionAt: (timeMs: number) => EcefKm | null,
): PathKm {
  const path: PathKm = [];
  for (let step = 0; step <= steps; step++) {
    const at = positionAt(fromMs + ((toMs - fromMs) * step) / steps);
    if (at) path.push([toThousandths(at.x), toThousandths(at.y), toThousandths(at.z)]);
  }
  return path;
}

/** One revolution, centred on a time, with the Earth held as it stands then. */
export function orbitPathOf(set: ElementSet, timeMs: number): PathKm {
  const orbit = new Orbit(set);
  const halfMs = DAY_MS / set.meanMotionRevPerDay / 2;
  const steps = STEPS + 2 * Math.round((STEPS_PER_ECCENTRICITY * set.eccentricity) / 2);

  return sample({ fromMs: timeMs - halfMs, toMs: timeMs + halfMs }, steps, (sampleMs) => {
    const state = orbit.temeAt(sampleMs);
    return state && temeToEcefKm(state.positionKm, timeMs);
  });
}

/** The span is that of the points, so it ends early if the satellite decays. */
export interface Track extends TimeSpan {
  readonly stepMs: number;
  readonly ecefKm: PathKm;
}

/** The way that a satellite goes over the turning Earth, with a point a minute or more. */
export function trackOf(set: ElementSet, span: TimeSpan): Track {
  const orbit = new Orbit(set);
  const lengthMs = span.toMs - span.fromMs;
  const steps = Math.max(STEPS, Math.ceil(lengthMs / MINUTE_MS));

  const timesMs: number[] = [];
  const ecefKm = sample(span, steps, (timeMs) => {
    const position = orbit.ecefKmAt(timeMs);
    if (position) timesMs.push(timeMs);
    return position;
  });
  const fromMs = timesMs.at(0) ?? span.fromMs;
  return { fromMs, toMs: timesMs.at(-1) ?? fromMs, stepMs: lengthMs / steps, ecefKm };
}

function areAlike(first: MeanOrbit, second: MeanOrbit): boolean {
  const tiltDeg = first.inclinationDeg - second.inclinationDeg;
  const swingDeg =
    separationDeg(first.raanDeg, second.raanDeg) * Math.sin(first.inclinationDeg * RAD_PER_DEG);
  const isLevel = Math.abs(first.altitudeKm - second.altitudeKm) < ALIKE.altitudeKm;
  return isLevel && Math.hypot(tiltDeg, swingDeg) < ALIKE.angleDeg;
}

/** One satellite of each plane that the eye can tell apart, or none if there are more than `most`. */
export function onePerPlane(
  sets: readonly ElementSet[],
  timeMs: number,
  most: number,
): ElementSet[] {
  const planes: { set: ElementSet; mean: MeanOrbit }[] = [];
  for (const set of sets) {
    const mean = new Orbit(set).meanAt(timeMs);
    if (mean && !planes.some((plane) => areAlike(plane.mean, mean))) planes.push({ set, mean });
    if (planes.length > most) return [];
  }
  return planes.map(({ set }) => set);
}
