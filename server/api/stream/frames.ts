import { LRUCache } from 'lru-cache';
import { EARTH_TURN_RAD_PER_MS } from '../../common/earth.ts';
import { MINUTE_MS, SECOND_MS } from '../../common/time.ts';
import type { ElementSet } from '../../orbit/element-set.ts';
import { temeToEcefKm } from '../../orbit/frames.ts';
import { Orbit } from '../../orbit/orbit.ts';
import { encodeFrame, SATELLITE_BYTES } from './frame-codec.ts';

const EARTH_TURN_RAD_S = EARTH_TURN_RAD_PER_MS * SECOND_MS;
/** A minute of the run is a second of viewing at 60×. */
const WANTED_BYTES_PER_MINUTE = 65_000;
/** With any more, a cubic strays from a low orbit by hundreds of metres. */
const LONGEST_STEP_MINUTES = 4;
/** Enough for the two around a seek and the one after. */
const KEPT_FRAMES = 3;

/** The step does not depend on the speed, so a satellite's place on the screen does not either. */
export function frameStepMsOf(satelliteCount: number): number {
  const minutes = Math.ceil((satelliteCount * SATELLITE_BYTES) / WANTED_BYTES_PER_MINUTE);
  return Math.min(minutes, LONGEST_STEP_MINUTES) * MINUTE_MS;
}

/** A run's encoded frames. The latest are kept, since a seek is often near the last. */
export class Frames {
  readonly stepMs: number;
  readonly #orbits: readonly Orbit[];
  readonly #kept = new LRUCache<number, Uint8Array>({
    max: KEPT_FRAMES,
    memoMethod: (timeMs) => this.#propagate(timeMs),
  });

  constructor(sets: readonly ElementSet[]) {
    this.stepMs = frameStepMsOf(sets.length);
    this.#orbits = sets.map((set) => new Orbit(set));
  }

  at(timeMs: number): Uint8Array {
    return this.#kept.memo(timeMs);
  }

  #propagate(timeMs: number): Uint8Array {
    // A zero would be interpolated into a dive to the Earth's centre; a NaN cannot be.
    const ecefKm = new Float32Array(3 * this.#orbits.length).fill(Number.NaN);
    const ecefKmS = ecefKm.slice();
    const { x: cos, y: sin } = temeToEcefKm({ x: 1, y: 0, z: 0 }, timeMs);

    for (const [index, orbit] of this.#orbits.entries()) {
      const state = orbit.temeAt(timeMs);
      if (!state) continue;

      const { positionKm, velocityKmS } = state;
      const x = positionKm.x * cos - positionKm.y * sin;
      const y = positionKm.x * sin + positionKm.y * cos;
      ecefKm[3 * index] = x;
      ecefKm[3 * index + 1] = y;
      ecefKm[3 * index + 2] = positionKm.z;
      ecefKmS[3 * index] = velocityKmS.x * cos - velocityKmS.y * sin + EARTH_TURN_RAD_S * y;
      ecefKmS[3 * index + 1] = velocityKmS.x * sin + velocityKmS.y * cos - EARTH_TURN_RAD_S * x;
      ecefKmS[3 * index + 2] = velocityKmS.z;
    }
    return encodeFrame({ timeMs, ecefKm, ecefKmS });
  }
}
