// SGP4 for many satellites at many times, through satellite.js's WebAssembly build.
import {
  BulkPropagator,
  createSingleThreadRuntime,
  EciBaseCalculator,
  jday,
  sgp4,
} from 'satellite.js';
import { DAY_MS, MINUTE_MS } from '../common/time.ts';
import { type EcefKm, temeToEcefKm } from './frames.ts';
import type { Orbit } from './orbit.ts';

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
   * Fills each orbit's target with Earth-fixed x, y and z at each time; NaN where SGP4 fails.
   * Positions from after a decay can look sound, so ask `Orbit.flightIn` which count.
   * @param timesMs They pass as Julian dates, which round to 40 µs unless the time is a binary
   * fraction of a day.
   */
  write(
    orbits: readonly Orbit[],
    timesMs: readonly number[],
    targetsKm: readonly Float64Array[],
  ): void {
    if (orbits.length === 0) return;

    this.#propagator.setSatRecs(orbits.map((orbit) => orbit.satrec));
    this.#propagator.setDates(timesMs.map((timeMs) => new Date(timeMs)));
    this.#propagator.run();

    const { position, error } = this.#propagator.getRawOutput().eci;
    const equinoxes = timesMs.map((timeMs) => temeToEcefKm({ x: 1, y: 0, z: 0 }, timeMs));
    for (const [index, targetKm] of targetsKm.entries()) {
      const first = index * timesMs.length;
      turnWithEarth(position.subarray(3 * first), error.subarray(first), equinoxes, targetKm);
    }
  }
}

/** Writes one position just as the sampler would, down to how it rounds the epoch. */
export function writeEcefKm(orbit: Orbit, timeMs: number, target: Float64Array, at: number): void {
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

/** @param equinoxes Where TEME's x axis points at each time. */
function turnWithEarth(
  temeKm: Float64Array,
  errors: Int8Array,
  equinoxes: readonly EcefKm[],
  targetKm: Float64Array,
): void {
  for (let time = 0; time < equinoxes.length; time++) {
    const equinox = equinoxes[time];
    const x = errors[time] === 0 ? temeKm[3 * time] : Number.NaN;
    const y = temeKm[3 * time + 1];
    targetKm[3 * time] = x * equinox.x - y * equinox.y;
    targetKm[3 * time + 1] = x * equinox.y + y * equinox.x;
    targetKm[3 * time + 2] = temeKm[3 * time + 2];
  }
}
