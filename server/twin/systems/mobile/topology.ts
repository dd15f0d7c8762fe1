import type { Walk } from './waypoints.ts';

/** Links are looked at this often. At 9 m/s a node moves 4.5 m in between. */
const TICK_MS = 500;

/** How a broadcast spreads. Each list is by slot, and has −1 for a node that it did not reach. */
export interface Flood {
  readonly hops: Int16Array;
  /** The node from which each first heard it. */
  readonly parents: Int16Array;
  readonly transmissions: number;
}

/** Which nodes of a field hear one another. A node goes by its slot, which it keeps in all lives. */
export class Topology {
  readonly size: number;
  readonly #walks: readonly Walk[];
  readonly #rangeM: number;
  readonly #isOn: (slot: number) => boolean;
  #tick = Number.NaN;
  #neighbours: number[][] = [];

  constructor(walks: readonly Walk[], rangeM: number, isOn: (slot: number) => boolean) {
    this.size = walks.length;
    this.#walks = walks;
    this.#rangeM = rangeM;
    this.#isOn = isOn;
  }

  hears(from: number, to: number, timeMs: number): boolean {
    return this.#neighboursAt(timeMs)[from].includes(to) && this.#isOn(to);
  }

  neighboursOf(slot: number, timeMs: number): number[] {
    return this.#neighboursAt(timeMs)[slot].filter(this.#isOn);
  }

  /** Each node passes it on once, up to so many hops. @param target It does not pass it on. */
  flood(source: number, timeMs: number, mostHops = Infinity, target = -1): Flood {
    const neighbours = this.#neighboursAt(timeMs);
    const hops = new Int16Array(this.size).fill(-1);
    const parents = new Int16Array(this.size).fill(-1);
    const reached = [source];
    let transmissions = 0;
    hops[source] = 0;

    for (const sender of reached) {
      if (hops[sender] >= mostHops || sender === target) continue;
      transmissions++;
      for (const hearer of neighbours[sender]) {
        if (hops[hearer] >= 0 || !this.#isOn(hearer)) continue;
        hops[hearer] = hops[sender] + 1;
        parents[hearer] = sender;
        reached.push(hearer);
      }
    }
    return { hops, parents, transmissions };
  }

  #neighboursAt(timeMs: number): number[][] {
    const tick = Math.floor(timeMs / TICK_MS);
    if (tick === this.#tick) return this.#neighbours;

    const positions = this.#walks.map((walk) => walk.positionAt(tick * TICK_MS));
    const neighbours = positions.map((): number[] => []);
    for (const [slot, { eastM, northM }] of positions.entries()) {
      for (let other = 0; other < slot; other++) {
        const squareM2 =
          (positions[other].eastM - eastM) ** 2 + (positions[other].northM - northM) ** 2;
        if (squareM2 > this.#rangeM ** 2) continue;
        neighbours[slot].push(other);
        neighbours[other].push(slot);
      }
    }
    this.#tick = tick;
    this.#neighbours = neighbours;
    return neighbours;
  }
}
