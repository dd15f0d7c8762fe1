// A satellite's Earth-fixed path over a span, from few SGP4 samples that every site shares.
import { DAY_MS, type TimeSpan } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { EcefKm } from '../orbit/frames.ts';
import type { Orbit } from '../orbit/orbit.ts';

/** How far a satellite may turn about the Earth between samples: two minutes of a low orbit. */
const STEP_RAD = 0.14;
const EARTH_REV_PER_DAY = 1.0027;
/** No orbit that clears the ground needs shorter steps than this rate asks for. */
const FASTEST_REV_PER_DAY = 48;
/** Samples that one polynomial goes through. */
const STENCIL = 6;

/**
 * Evenly spaced positions. Times along a track are counted in steps from its first sample.
 * SGP4's velocities are not used: they are not quite the derivative of its positions.
 */
export interface Track {
  readonly fromMs: number;
  readonly stepMs: number;
  readonly samples: readonly EcefKm[];
}

/** The track over the part of the span in which the satellite flies. Null if there is none. */
export function trackOf(orbit: Orbit, span: TimeSpan): Track | null {
  const { fromMs, toMs } = span;
  if (toMs <= fromMs) return null;

  const steps = Math.max(STENCIL - 1, Math.ceil((toMs - fromMs) / longestStepMs(orbit.elementSet)));
  const stepMs = (toMs - fromMs) / steps;
  const samples: EcefKm[] = [];

  for (let step = 0; step <= steps; step++) {
    const timeMs = fromMs + step * stepMs;
    const position = orbit.ecefKmAt(timeMs);
    if (!position) return trackShortOf(orbit, span, timeMs);
    samples.push(position);
  }
  return { fromMs, stepMs, samples };
}

/** Short enough for the perigee, where an eccentric orbit is both fastest and most sharply bent. */
function longestStepMs({ meanMotionRevPerDay, eccentricity }: ElementSet): number {
  const speedUp = ((1 + eccentricity) / (1 - eccentricity)) ** 1.5;
  const revPerDay =
    Math.min(meanMotionRevPerDay * speedUp, FASTEST_REV_PER_DAY) + EARTH_REV_PER_DAY;
  return (STEP_RAD / (2 * Math.PI * revPerDay)) * DAY_MS;
}

/** Keeps the side of a failure that the epoch is on: a satellite does not return from decay. */
function trackShortOf(orbit: Orbit, span: TimeSpan, failedMs: number): Track | null {
  const isAfterEpoch = failedMs >= orbit.elementSet.epochMs;
  let flyingMs = isAfterEpoch ? span.fromMs : Math.min(orbit.elementSet.epochMs, span.toMs);
  if (!orbit.ecefKmAt(flyingMs)) return null;

  let lostMs = failedMs;
  while (Math.abs(lostMs - flyingMs) > 1) {
    const middleMs = (flyingMs + lostMs) / 2;
    if (orbit.ecefKmAt(middleMs)) flyingMs = middleMs;
    else lostMs = middleMs;
  }

  if (isAfterEpoch) return trackOf(orbit, { ...span, toMs: Math.ceil(flyingMs) - 1 });
  return trackOf(orbit, { ...span, fromMs: Math.floor(flyingMs) + 1 });
}

export interface TrackPoint {
  readonly positionKm: EcefKm;
  /** The velocity, as the distance that it would cover in a step. */
  readonly perStepKm: EcefKm;
}

/** The polynomial through the samples around one step, in Newton's form. */
export class Arc {
  readonly #firstStep: number;
  readonly #terms: { x: number; y: number; z: number }[];

  constructor({ samples }: Track, step: number) {
    const centred = step + 1 - STENCIL / 2;
    this.#firstStep = Math.max(0, Math.min(centred, samples.length - STENCIL));

    const stencil = samples.slice(this.#firstStep, this.#firstStep + STENCIL);
    const terms = stencil.map(({ x, y, z }) => ({ x, y, z }));
    for (let order = 1; order < STENCIL; order++) {
      for (let index = STENCIL - 1; index >= order; index--) {
        const term = terms[index];
        const before = terms[index - 1];
        term.x = (term.x - before.x) / order;
        term.y = (term.y - before.y) / order;
        term.z = (term.z - before.z) / order;
      }
    }
    this.#terms = terms;
  }

  at(step: number): TrackPoint {
    let { x, y, z } = this.#terms[STENCIL - 1];
    let dx = 0;
    let dy = 0;
    let dz = 0;

    for (let index = STENCIL - 2; index >= 0; index--) {
      const offset = step - this.#firstStep - index;
      const term = this.#terms[index];
      dx = dx * offset + x;
      dy = dy * offset + y;
      dz = dz * offset + z;
      x = x * offset + term.x;
      y = y * offset + term.y;
      z = z * offset + term.z;
    }
    return { positionKm: { x, y, z }, perStepKm: { x: dx, y: dy, z: dz } };
  }
}
