import { LRUCache } from 'lru-cache';
import { EARTH_TURN_RAD_PER_MS } from '../../common/earth.ts';
import { MINUTE_MS, SECOND_MS } from '../../common/time.ts';
import type { ElementSet } from '../../orbit/element-set.ts';
import { temeToEcefKm } from '../../orbit/frames.ts';
import { Orbit } from '../../orbit/orbit.ts';
import { encodeFrame, SATELLITE_BYTES } from './frame-codec.ts';
import { SharedWork, type Steps } from './turns.ts';

const EARTH_TURN_RAD_S = EARTH_TURN_RAD_PER_MS * SECOND_MS;
/** A minute of the run is a second of viewing at 60×. */
const WANTED_BYTES_PER_MINUTE = 65_000;
/** With any more, a cubic strays from a low orbit by hundreds of metres. */
const LONGEST_STEP_MINUTES = 4;
/** Enough for the two around a seek and the one after. */
const FEWEST_KEPT = 3;
const MOST_KEPT = 64;
const KEPT_BYTES = 16 * 2 ** 20;
const SATELLITES_PER_STEP = 128;

/** The step does not depend on the speed, so a satellite's place on the screen does not either. */
export function frameStepMsOf(satelliteCount: number): number {
  const minutes = Math.ceil((satelliteCount * SATELLITE_BYTES) / WANTED_BYTES_PER_MINUTE);
  return Math.min(Math.max(minutes, 1), LONGEST_STEP_MINUTES) * MINUTE_MS;
}

/** A run's encoded frames. The latest are kept, since viewers and seeks often come near one another. */
export class Frames {
  readonly stepMs: number;
  readonly #sets: readonly ElementSet[];
  /** Made along with the first frame. */
  readonly #orbits: Orbit[] = [];
  readonly #kept: LRUCache<number, SharedWork<Uint8Array>>;

  constructor(sets: readonly ElementSet[]) {
    this.stepMs = frameStepMsOf(sets.length);
    this.#sets = sets;

    const fitting = Math.floor(KEPT_BYTES / (sets.length * SATELLITE_BYTES));
    this.#kept = new LRUCache({
      max: Math.min(Math.max(fitting, FEWEST_KEPT), MOST_KEPT),
      memoMethod: (timeMs) => new SharedWork(() => this.#propagate(timeMs)),
    });
  }

  at(timeMs: number): Steps<Uint8Array> {
    return this.#kept.memo(timeMs).result();
  }

  *#propagate(timeMs: number): Steps<Uint8Array> {
    // A zero would be interpolated into a dive to the Earth's centre; a NaN cannot be.
    const ecefKm = new Float32Array(3 * this.#sets.length).fill(Number.NaN);
    const ecefKmS = ecefKm.slice();
    const { x: cos, y: sin } = temeToEcefKm({ x: 1, y: 0, z: 0 }, timeMs);

    for (let index = 0; index < this.#sets.length; index++) {
      if (index % SATELLITES_PER_STEP === 0) yield;
      this.#orbits[index] ??= new Orbit(this.#sets[index]);
      const state = this.#orbits[index].temeAt(timeMs);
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
