import { Cartesian3 } from 'cesium';
import type { Replay } from '../state/replay.ts';
import type { Run } from '../state/run.ts';

const KM_M = 1000;

/** Where the satellites are in the frame being drawn, in Cesium's Earth-fixed metres. */
export class Sky {
  readonly #run: Run;
  readonly #ecefKm: Float64Array;

  constructor(run: Run) {
    this.#run = run;
    this.#ecefKm = new Float64Array(3 * run.description.satellites.length).fill(Number.NaN);
  }

  update(replay: Replay): void {
    replay.readPositions(this.#ecefKm);
  }

  /** Null for a satellite that has decayed. */
  positionAt(index: number, result: Cartesian3): Cartesian3 | null {
    result.x = this.#ecefKm[3 * index] * KM_M;
    result.y = this.#ecefKm[3 * index + 1] * KM_M;
    result.z = this.#ecefKm[3 * index + 2] * KM_M;
    return Number.isNaN(result.x) ? null : result;
  }

  /** Null for a gateway too. */
  positionOf(node: string | number): Cartesian3 | null {
    const index = this.#run.satelliteIndexOf(node);
    return index === undefined ? null : this.positionAt(index, new Cartesian3());
  }
}
