// A satellite's Earth-fixed path, as few SGP4 samples that every site shares.
import { DAY_MS } from '../common/time.ts';
import type { Orbit } from '../orbit/orbit.ts';
import { OUTLINE_ERROR_RAD, writeOutline } from '../orbit/outline.ts';
import { type Sampler, writeEcefKm } from '../orbit/sampler.ts';

/**
 * Steps are counted from 1970, whatever the span, so that a pass does not depend on how the work is
 * divided. A binary fraction of a day is exact as a Julian date.
 */
export const STEP_MS = DAY_MS / 256;
/** How many samples beyond each end of a step go into its arc. */
export const MARGIN_STEPS = 5;

/** From `firstStep`, inclusive, to `endStep`, exclusive. */
interface Steps {
  readonly firstStep: number;
  readonly endStep: number;
}

/** An outline is cheaper where only a small part of the track needs to be exact. */
type TrackKind = 'exact' | 'outline';

export class Track implements Steps {
  readonly orbit: Orbit;
  readonly firstStep: number;
  readonly endStep: number;
  /** x, y and z at the ends of the steps and of the margins around them. NaN where SGP4 fails. */
  readonly samplesKm: Float64Array;
  /** How far a sample that has not been refined may be off, as seen from the Earth's centre. */
  readonly errorRad: number;
  #refinedUntilStep: number;

  constructor(orbit: Orbit, steps: Steps, samplesKm: Float64Array, kind: TrackKind) {
    this.orbit = orbit;
    this.firstStep = steps.firstStep;
    this.endStep = steps.endStep;
    this.samplesKm = samplesKm;
    this.errorRad = kind === 'exact' ? 0 : OUTLINE_ERROR_RAD;
    this.#refinedUntilStep =
      kind === 'exact' ? steps.endStep + MARGIN_STEPS + 1 : steps.firstStep - MARGIN_STEPS;
  }

  /** Where in `samplesKm` the position at the start of a step begins. */
  indexOf(step: number): number {
    return 3 * (step - this.firstStep + MARGIN_STEPS);
  }

  /** Makes the samples of a step's arc exact. Steps must be taken in order. */
  refine(step: number): void {
    const lastStep = step + 1 + MARGIN_STEPS;
    let next = Math.max(this.#refinedUntilStep, step - MARGIN_STEPS);
    for (; next <= lastStep; next++) {
      writeEcefKm(this.orbit, next * STEP_MS, this.samplesKm, this.indexOf(next));
    }
    this.#refinedUntilStep = next;
  }
}

/** Makes tracks in memory that it uses again, so each call spoils the tracks of the last. */
export class TrackMaker {
  readonly #sampler: Sampler;
  readonly #kind: TrackKind;
  #memory = new Float64Array(0);

  /** @param kind An orbit that has no outline gets an exact track in any case. */
  constructor(sampler: Sampler, kind: TrackKind) {
    this.#sampler = sampler;
    this.#kind = kind;
  }

  make(orbits: readonly Orbit[], steps: Steps): Track[] {
    const timesMs = sampleTimesMs(steps);
    const length = 3 * timesMs.length;
    if (this.#memory.length < orbits.length * length) {
      this.#memory = new Float64Array(orbits.length * length);
    }

    const tracks = orbits.map((orbit, index) => {
      const samplesKm = this.#memory.subarray(index * length, (index + 1) * length);
      const isOutlined = this.#kind === 'outline' && writeOutline(orbit, timesMs, samplesKm);
      return new Track(orbit, steps, samplesKm, isOutlined ? 'outline' : 'exact');
    });

    const exact = tracks.filter((track) => track.errorRad === 0);
    this.#sampler.write(
      exact.map((track) => track.orbit),
      timesMs,
      exact.map((track) => track.samplesKm),
    );
    return tracks;
  }
}

function sampleTimesMs({ firstStep, endStep }: Steps): number[] {
  const timesMs: number[] = [];
  for (let step = firstStep - MARGIN_STEPS; step <= endStep + MARGIN_STEPS; step++) {
    timesMs.push(step * STEP_MS);
  }
  return timesMs;
}
