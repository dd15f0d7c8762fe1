import FlatQueue from 'flatqueue';
import { HOUR_MS, MINUTE_MS } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { TemeKm } from '../orbit/frames.ts';
import { Orbit } from '../orbit/orbit.ts';
import { findShells, type Shell } from '../orbit/planes.ts';
import { canLink, distanceKm, LIGHT_KM_PER_MS } from './line-of-sight.ts';
import { type LinkPlan, planLinks } from './link-plan.ts';
import { Positions } from './positions.ts';
import type { Path } from './transport.ts';

const REPOINT_EVERY_MS = MINUTE_MS;
const REGROUP_EVERY_MS = HOUR_MS;

export interface MeshSettings {
  readonly laserRangeKm: number;
  /** Added for every link that a message crosses. */
  readonly processingMs: number;
}

/** Shortest paths between satellites over their laser links. */
export class LaserMesh {
  readonly #sets: readonly ElementSet[];
  readonly #settings: MeshSettings;
  readonly #indexOf: ReadonlyMap<number, number>;
  readonly #positions: Positions;
  readonly #downSatellites = new Set<number>();
  readonly #downLinks = new Set<number>();
  #shells = { fromMs: Number.NaN, list: [] as Shell[] };
  #links = { fromMs: Number.NaN, plan: [] as LinkPlan };

  constructor(sets: readonly ElementSet[], settings: MeshSettings) {
    this.#sets = sets;
    this.#settings = settings;
    this.#indexOf = new Map(sets.map(({ id }, index) => [id, index]));
    this.#positions = new Positions(sets.map((set) => new Orbit(set)));
  }

  temeKmAt(satelliteId: number, timeMs: number): TemeKm {
    return this.#positions.temeKmAt(this.#index(satelliteId), timeMs);
  }

  /** A satellite that is down relays nothing. Lasers are not pointed round it. */
  setSatelliteUp(satelliteId: number, up: boolean): void {
    if (up) this.#downSatellites.delete(this.#index(satelliteId));
    else this.#downSatellites.add(this.#index(satelliteId));
  }

  isUp(satelliteId: number): boolean {
    return !this.#downSatellites.has(this.#index(satelliteId));
  }

  setLinkUp(firstId: number, secondId: number, up: boolean): void {
    const link = this.#linkKey(this.#index(firstId), this.#index(secondId));
    if (up) this.#downLinks.delete(link);
    else this.#downLinks.add(link);
  }

  /** The satellites that this one's lasers point at, whether or not the links are up. */
  neighboursOf(satelliteId: number, timeMs: number): number[] {
    return this.#planAt(timeMs)[this.#index(satelliteId)].map((index) => this.#sets[index].id);
  }

  /** The ids of the largest group of satellites that can all reach one another. */
  largestGroup(timeMs: number): Set<number> {
    const plan = this.#planAt(timeMs);
    const seen = new Set(this.#downSatellites);
    let largest: number[] = [];
    for (const first of plan.keys()) {
      if (seen.has(first)) continue;
      const group = [first];
      seen.add(first);
      for (const at of group) {
        for (const next of plan[at]) {
          if (seen.has(next) || !this.#works(at, next)) continue;
          seen.add(next);
          group.push(next);
        }
      }
      if (group.length > largest.length) largest = group;
    }
    return new Set(largest.map((index) => this.#sets[index].id));
  }

  #linkKey(a: number, b: number): number {
    return Math.min(a, b) * this.#sets.length + Math.max(a, b);
  }

  #works(a: number, b: number): boolean {
    const down = this.#downSatellites;
    return !down.has(a) && !down.has(b) && !this.#downLinks.has(this.#linkKey(a, b));
  }

  /** Null if no chain of links joins the two. */
  path(fromId: number, toId: number, timeMs: number): Path | null {
    const plan = this.#planAt(timeMs);
    const { laserRangeKm, processingMs } = this.#settings;
    const [source, target] = [this.#index(fromId), this.#index(toId)];
    if (this.#downSatellites.has(source) || this.#downSatellites.has(target)) return null;
    const targetKm = this.#positions.temeKmAt(target, timeMs);

    // A*: no path beats light in a straight line.
    const reached = new Map([[source, { delayMs: 0, from: source }]]);
    const done = new Set<number>();
    const queue = new FlatQueue<number>();
    for (let at: number | undefined = source; at !== undefined; at = queue.pop()) {
      const delayMs = reached.get(at)?.delayMs ?? 0;
      if (at === target) return { delayMs, via: () => this.#relays(reached, source, target) };
      if (done.has(at)) continue;
      done.add(at);

      const hereKm = this.#positions.temeKmAt(at, timeMs);
      for (const next of plan[at].filter(
        (other) => !done.has(other) && this.#works(at ?? 0, other),
      )) {
        const nextKm = this.#positions.temeKmAt(next, timeMs);
        const nextMs = delayMs + distanceKm(hereKm, nextKm) / LIGHT_KM_PER_MS + processingMs;
        if (nextMs >= (reached.get(next)?.delayMs ?? Number.POSITIVE_INFINITY)) continue;
        if (!canLink(hereKm, nextKm, laserRangeKm)) continue;
        reached.set(next, { delayMs: nextMs, from: at });
        queue.push(next, nextMs + distanceKm(nextKm, targetKm) / LIGHT_KM_PER_MS);
      }
    }
    return null;
  }

  #relays(reached: Map<number, { from: number }>, source: number, end: number): number[] {
    const previous = reached.get(end)?.from ?? source;
    if (previous === source) return [];
    return [...this.#relays(reached, source, previous), this.#sets[previous].id];
  }

  #index(satelliteId: number): number {
    const index = this.#indexOf.get(satelliteId);
    if (index === undefined) throw new Error(`satellite ${satelliteId} is not in the mesh`);
    return index;
  }

  #planAt(timeMs: number): LinkPlan {
    const shellsFromMs = Math.floor(timeMs / REGROUP_EVERY_MS) * REGROUP_EVERY_MS;
    if (shellsFromMs !== this.#shells.fromMs) {
      this.#shells = { fromMs: shellsFromMs, list: findShells(this.#sets, shellsFromMs) };
    }

    const fromMs = Math.floor(timeMs / REPOINT_EVERY_MS) * REPOINT_EVERY_MS;
    if (fromMs !== this.#links.fromMs) {
      const positionsKm = this.#positions.allTemeKmAt(fromMs + REPOINT_EVERY_MS / 2);
      const { laserRangeKm } = this.#settings;
      const plan = planLinks(this.#shells.list, this.#indexOf, positionsKm, laserRangeKm);
      this.#links = { fromMs, plan };
    }
    return this.#links.plan;
  }
}
