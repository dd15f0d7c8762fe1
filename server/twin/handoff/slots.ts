import type { Simulator } from '../../network/simulator.ts';

/** How many sub-chords each satellite is in. */
export class Slots {
  readonly #taken = new Map<number, number>();
  #waiting: (() => void)[] = [];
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

    for (const action of this.#waiting) this.#simulator.after(0, action);
    this.#waiting = [];
  }

  /** The next time that a full satellite gets room. */
  onceFreed(action: () => void): void {
    this.#waiting.push(action);
  }
}
