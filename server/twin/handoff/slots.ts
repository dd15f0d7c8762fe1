import type { Simulator } from '../../network/simulator.ts';

/** How many sub-chords each satellite is in. */
export class Slots {
  readonly #taken = new Map<number, number>();
  /** By whoever waits, so that asking again does not queue twice. */
  readonly #waiting = new Map<object, () => void>();
  readonly #simulator: Simulator;
  readonly #perSatellite: number;

  constructor(simulator: Simulator, perSatellite: number) {
    this.#simulator = simulator;
    this.#perSatellite = perSatellite;
  }

  used(satelliteId: number): number {
    return this.#taken.get(satelliteId) ?? 0;
  }

  hasFree(satelliteId: number): boolean {
    return this.used(satelliteId) < this.#perSatellite;
  }

  take(satelliteId: number): void {
    this.#taken.set(satelliteId, this.used(satelliteId) + 1);
  }

  release(satelliteId: number): void {
    const wasFull = !this.hasFree(satelliteId);
    this.#taken.set(satelliteId, this.used(satelliteId) - 1);
    if (!wasFull) return;

    for (const action of this.#waiting.values()) this.#simulator.after(0, action);
    this.#waiting.clear();
  }

  /** The next time that a full satellite gets room. */
  onceFreed(waiter: object, action: () => void): void {
    this.#waiting.set(waiter, action);
  }
}
