import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../common/package-path.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { FailureState } from './failures.ts';
import type { LaserMesh, Pair } from './laser-mesh.ts';
import type { MeshSettings } from './router.ts';

/** What the worker is started with. */
export interface MeshCopy {
  readonly sets: readonly ElementSet[];
  readonly settings: MeshSettings;
  /** One flag, raised while the simulation waits for the worker. */
  readonly isAwaited: Int32Array;
}

export interface PeriodOrder {
  readonly fromMs: number;
  readonly pairs: readonly Pair[];
  readonly failures: FailureState;
}

/**
 * Prepares a mesh's next period on another thread, while this one simulates the present period.
 * Paths that it has no time for are found when they are asked for, so only the speed depends on it.
 */
export class LookAhead {
  readonly #mesh: LaserMesh;
  readonly #worker: Worker;
  readonly #isAwaited = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

  /** The caller must `close` it. */
  constructor(mesh: LaserMesh, sets: readonly ElementSet[], settings: MeshSettings) {
    const workerData: MeshCopy = { sets, settings, isAwaited: this.#isAwaited };
    const built = packagePath('dist/server/network/look-ahead-worker.js');
    this.#mesh = mesh;
    this.#worker = new Worker(built, { workerData, execArgv: [] });
  }

  /**
   * @param pairs Those that are likely to exchange messages in the period that starts at `fromMs`.
   * @param meanwhile Simulates up to that time.
   */
  async prepare(fromMs: number, pairs: readonly Pair[], meanwhile: () => void): Promise<void> {
    const order: PeriodOrder = { fromMs, pairs, failures: this.#mesh.failures };
    Atomics.store(this.#isAwaited, 0, 0);
    this.#worker.postMessage(order);
    meanwhile();

    Atomics.store(this.#isAwaited, 0, 1);
    const [preparation] = await once(this.#worker, 'message');
    this.#mesh.adopt(fromMs, preparation);
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }
}
