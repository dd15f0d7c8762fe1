import { LIGHT_KM_PER_MS } from '../common/light.ts';
import type { Arcs } from './arcs.ts';
import type { Failures } from './failures.ts';
import { type KnownChains, LastingPaths } from './lasting-paths.ts';
import { Snapshot } from './line-of-sight.ts';
import type { Links } from './link-draft.ts';
import { LinkGraph } from './link-graph.ts';
import { type OpenLinks, openLinks } from './open-links.ts';
import type { Chain, PathSearch } from './path-search.ts';
import { Pieces } from './pieces.ts';
import type { Knots, Positions } from './positions.ts';
import { type Seating, seatingOf } from './seating.ts';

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

/** A period's positions and links, and some paths over them. */
export interface Preparation {
  readonly knots: Knots;
  readonly links: Links;
  readonly seating: Seating;
  readonly known: KnownChains;
}

/** Chooses paths over the links of one period, by satellite index. */
export class Router {
  readonly #links: Links;
  readonly #count: number;
  readonly #mesh: Mesh;
  // A large mesh seldom needs the first, and a small one never the second.
  #wholeGraph: LinkGraph | null = null;
  #lastingPaths: LastingPaths | null = null;
  #exact: { version: number; timeMs: number; delaysMs: Float64Array } | null = null;
  #joinable: { version: number; pieces: Pieces } | null = null;
  #moment: { timeMs: number; snapshot: Snapshot } | null = null;

  constructor(links: Links, mesh: Mesh) {
    this.#links = links;
    this.#count = links.middleTemeKm.length / 3;
    this.#mesh = mesh;
  }

  /** Finds the paths between these pairs, for another thread's router to `learn`. */
  prepare(pairs: Iterable<readonly [number, number]>): Preparation {
    for (const [a, b] of pairs) this.#lasting.chain(Math.min(a, b), Math.max(a, b));
    const { seating, known } = this.#lasting;
    return { knots: this.#mesh.positions.knots, links: this.#links, seating, known };
  }

  learn({ seating, known }: Preparation): void {
    this.#lastingPaths = new LastingPaths(seating, this.#mesh.failures, this.#mesh.search);
    this.#lastingPaths.learn(known);
  }

  /**
   * A large mesh takes the path that is shortest on average over the period, and turns to links that
   * do not last it only when there is no other way. The way back is the same.
   */
  chain(source: number, target: number, timeMs: number): Chain {
    if (source > target) return this.chain(target, source, timeMs)?.toReversed() ?? null;

    const { failures, search } = this.#mesh;
    if (!failures.isUp(source) || !failures.isUp(target)) return null;
    const lasting = this.#count > LARGEST_EXACT_MESH ? this.#lasting.chain(source, target) : null;
    if (lasting) return lasting;

    if (!this.#pieces.areJoined(source, target)) return null;
    return search.chain(this.#graph, this.#delaysMsAt(timeMs), source, target);
  }

  neighboursOf(satellite: number, timeMs: number): number[] {
    const snapshot = this.#snapshotAt(timeMs);
    return this.#graph
      .neighboursOf(satellite)
      .filter((other) => snapshot.canLink(satellite, other, this.#mesh.settings.laserRangeKm));
  }

  /** @param satellite Null for those of all satellites. */
  linksAt(timeMs: number, satellite: number | null): OpenLinks {
    const { positions, settings } = this.#mesh;
    return openLinks(this.#links, { positions, rangeKm: settings.laserRangeKm }, timeMs, satellite);
  }

  /** The working satellites in groups that can all reach one another, the largest first. */
  groups(timeMs: number): number[][] {
    const pieces = piecesOf(this.#graph, this.#delaysMsAt(timeMs));
    const snapshot = this.#snapshotAt(timeMs);
    const working = [...new Array(this.#count).keys()].filter(
      (at) => snapshot.has(at) && this.#mesh.failures.isUp(at),
    );

    const groups = new Map<number, number[]>();
    for (const at of working) {
      const group = groups.get(pieces.of(at));
      if (group) group.push(at);
      else groups.set(pieces.of(at), [at]);
    }
    return [...groups.values()].sort((a, b) => b.length - a.length);
  }

  /** All of the period's links, whether or not they last it. */
  get #graph(): LinkGraph {
    this.#wholeGraph ??= new LinkGraph(this.#count, this.#links.ends);
    return this.#wholeGraph;
  }

  /** Satellites in different pieces are joined at no time in the period, while these failures last. */
  get #pieces(): Pieces {
    const { failures } = this.#mesh;
    if (this.#joinable?.version !== failures.version) {
      const delaysMs = this.#graph.weigh(() => 0);
      failures.closeLinks(this.#graph, delaysMs);
      this.#joinable = { version: failures.version, pieces: piecesOf(this.#graph, delaysMs) };
    }
    return this.#joinable.pieces;
  }

  get #lasting(): LastingPaths {
    const { settings, failures, search } = this.#mesh;
    this.#lastingPaths ??= new LastingPaths(
      seatingOf(this.#links, settings.processingMs),
      failures,
      search,
    );
    return this.#lastingPaths;
  }

  #delaysMsAt(timeMs: number): Float64Array {
    const { failures, settings } = this.#mesh;
    if (this.#exact?.timeMs !== timeMs || this.#exact.version !== failures.version) {
      const graph = this.#graph;
      const { meanLengthsKm } = this.#links;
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
    this.#moment ??= { timeMs: Number.NaN, snapshot: new Snapshot(this.#count) };
    const moment = this.#moment;
    if (moment.timeMs !== timeMs) this.#mesh.positions.snapshotAt(timeMs, moment.snapshot);
    moment.timeMs = timeMs;
    return moment.snapshot;
  }
}

/** The groups that the open arcs join. */
function piecesOf({ count, firstArc, heads }: Arcs, delaysMs: Float64Array): Pieces {
  const pieces = new Pieces(count);
  for (let at = 0; at < count; at++) {
    for (let arc = firstArc[at]; arc < firstArc[at + 1]; arc++) {
      if (delaysMs[arc] < Infinity) pieces.join(at, heads[arc]);
    }
  }
  return pieces;
}
