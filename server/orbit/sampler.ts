// SGP4 for many satellites at many times, through satellite.js's WebAssembly build.
import {
  BulkPropagator,
  createSingleThreadRuntime,
  EciBaseCalculator,
  jday,
  sgp4,
} from 'satellite.js';
import { DAY_MS, MINUTE_MS } from '../common/time.ts';
import { temeToEcefKm } from './frames.ts';
import type { SampledOrbit } from './sampled-orbit.ts';

type SingleThreadRuntime = Awaited<ReturnType<typeof createSingleThreadRuntime>>;

const JULIAN_DAY_OF_1970 = jday(new Date(0));

let shared: Promise<Sampler> | undefined;

/** This thread's sampler. Its memory is used again by every call, and stays as small as a batch. */
export function loadSampler(): Promise<Sampler> {
  shared ??= createSingleThreadRuntime().then((runtime) => new Sampler(runtime));
  return shared;
}

export class Sampler {
  readonly #propagator: BulkPropagator<[EciBaseCalculator], SingleThreadRuntime>;

  constructor(runtime: SingleThreadRuntime) {
    const calculators: [EciBaseCalculator] = [new EciBaseCalculator()];
    this.#propagator = new BulkPropagator({ runtime, calculators, satRecsCount: 1, datesCount: 1 });
  }

  /**
   * For each orbit, x, y and z at each time; NaN where SGP4 fails. Positions from after a decay can
   * look sound, so ask `Orbit.flightIn` which count.
   * @param timesMs They pass as Julian dates, which round to 40 µs unless the time is a binary
   * fraction of a day.
   */
  ecefKm(orbits: readonly SampledOrbit[], timesMs: readonly number[]): Float64Array[] {
    this.#propagator.setSatRecs(orbits.map((orbit) => orbit.satrec));
    this.#propagator.setDates(timesMs.map((timeMs) => new Date(timeMs)));
    this.#propagator.run();

    const { position, error } = this.#propagator.getRawOutput().eci;
    const positionsKm = position.slice();
    for (const [index, timeMs] of timesMs.entries()) {
      turnWithEarth(positionsKm, error, timeMs, index, timesMs.length);
    }

    const length = 3 * timesMs.length;
    return orbits.map((_, index) => positionsKm.subarray(index * length, (index + 1) * length));
  }
}

/** Writes one position just as the sampler would, down to how it rounds the epoch. */
export function writeEcefKm(
  orbit: SampledOrbit,
  timeMs: number,
  target: Float64Array,
  at: number,
): void {
  const days = timeMs / DAY_MS + JULIAN_DAY_OF_1970 - orbit.satrec.jdsatepoch;
  const state = sgp4(orbit.satrec, days * (DAY_MS / MINUTE_MS));
  if (!state) {
    target.fill(Number.NaN, at, at + 3);
    return;
  }

  const { x, y, z } = temeToEcefKm(state.position, timeMs);
  target[at] = x;
  target[at + 1] = y;
  target[at + 2] = z;
}

/** Takes every `stride`th state, from `first` on, from TEME to the Earth-fixed frame. */
function turnWithEarth(
  positionsKm: Float64Array,
  errors: Int8Array,
  timeMs: number,
  first: number,
  stride: number,
): void {
  const equinox = temeToEcefKm({ x: 1, y: 0, z: 0 }, timeMs);

  for (let state = first; state < errors.length; state += stride) {
    const x = errors[state] === 0 ? positionsKm[3 * state] : Number.NaN;
    const y = positionsKm[3 * state + 1];
    positionsKm[3 * state] = x * equinox.x - y * equinox.y;
    positionsKm[3 * state + 1] = x * equinox.y + y * equinox.x;
  }
}
