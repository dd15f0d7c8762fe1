import type { Failures } from './failures.ts';
import { LastingPaths } from './lasting-paths.ts';
import { LIGHT_KM_PER_MS, Snapshot } from './line-of-sight.ts';
import type { LinkPlan } from './link-draft.ts';
import type { Chain, PathSearch } from './path-search.ts';
import { Pieces } from './pieces.ts';
import type { Positions } from './positions.ts';

/** Up to this many satellites, it is cheap to measure every link anew for every message. */
const LARGEST_EXACT_MESH = 128;

export interface MeshSettings {
  readonly laserRangeKm: number;
  /** Added for every link that a message crosses. */
  readonly processingMs: number;
}

/** What lasts from one period to the next. */
interface Mesh {
  readonly settings: MeshSettings;
  readonly positions: Positions;
  readonly failures: Failures;
  readonly search: PathSearch;
}

/** Chooses paths over the links of one period, by satellite index. */
export class Router {
  readonly #plan: LinkPlan;
  readonly #mesh: Mesh;
  #lasting: LastingPaths | null = null;
  #exact: { version: number; timeMs: number; delaysMs: Float64Array } | null = null;
  readonly #moment: { timeMs: number; snapshot: Snapshot };

  constructor(plan: LinkPlan, mesh: Mesh) {
    this.#plan = plan;
    this.#mesh = mesh;
    this.#moment = { timeMs: Number.NaN, snapshot: new Snapshot(plan.graph.count) };
  }

  /**
   * A large mesh takes the path that is shortest on average over the period, and turns to links that
   * do not last it only when there is no other way. The way back is the same.
   */
  chain(source: number, target: number, timeMs: number): Chain {
    if (source > target) return this.chain(target, source, timeMs)?.toReversed() ?? null;

    const { graph, pieces } = this.#plan;
    const { failures, search } = this.#mesh;
    if (!failures.isUp(source) || !failures.isUp(target)) return null;
    if (!pieces.areJoined(source, target)) return null;

    const lasting = graph.count > LARGEST_EXACT_MESH ? this.#lastingChain(source, target) : null;
    return lasting ?? search.chain(graph, this.#delaysMsAt(timeMs), source, target);
  }

  neighboursOf(satellite: number, timeMs: number): number[] {
    const snapshot = this.#snapshotAt(timeMs);
    return this.#plan.graph
      .neighboursOf(satellite)
      .filter((other) => snapshot.canLink(satellite, other, this.#mesh.settings.laserRangeKm));
  }

  /** The working satellites in groups that can all reach one another, the largest first. */
  groups(timeMs: number): number[][] {
    const { count, firstArc, heads } = this.#plan.graph;
    const delaysMs = this.#delaysMsAt(timeMs);
    const snapshot = this.#snapshotAt(timeMs);
    const working = [...new Array(count).keys()].filter(
      (at) => snapshot.has(at) && this.#mesh.failures.isUp(at),
    );

    const pieces = new Pieces(count);
    for (const at of working) {
      for (let arc = firstArc[at]; arc < firstArc[at + 1]; arc++) {
        if (delaysMs[arc] < Infinity) pieces.join(at, heads[arc]);
      }
    }

    const groups = new Map<number, number[]>();
    for (const at of working) {
      const group = groups.get(pieces.of(at));
      if (group) group.push(at);
      else groups.set(pieces.of(at), [at]);
    }
    return [...groups.values()].sort((a, b) => b.length - a.length);
  }

  #lastingChain(source: number, target: number): Chain {
    const { settings, failures, search } = this.#mesh;
    this.#lasting ??= new LastingPaths(this.#plan, settings.processingMs, failures, search);
    return this.#lasting.chain(source, target);
  }

  #delaysMsAt(timeMs: number): Float64Array {
    const { failures, settings } = this.#mesh;
    if (this.#exact?.timeMs !== timeMs || this.#exact.version !== failures.version) {
      const { graph, meanLengthsKm } = this.#plan;
      const snapshot = this.#snapshotAt(timeMs);
      const delayMsOf = (a: number, b: number, link: number): number =>
        meanLengthsKm[link] < Infinity || snapshot.canLink(a, b, settings.laserRangeKm)
          ? snapshot.distanceKm(a, b) / LIGHT_KM_PER_MS + settings.processingMs
          : Infinity;

      const delaysMs = graph.weigh(delayMsOf, this.#exact?.delaysMs);
      failures.closeLinks(graph, delaysMs);
      this.#exact = { version: failures.version, timeMs, delaysMs };
    }
    return this.#exact.delaysMs;
  }

  #snapshotAt(timeMs: number): Snapshot {
    const moment = this.#moment;
    if (moment.timeMs !== timeMs) this.#mesh.positions.snapshotAt(timeMs, moment.snapshot);
    moment.timeMs = timeMs;
    return moment.snapshot;
  }
}
