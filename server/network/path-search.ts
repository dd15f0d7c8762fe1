import FlatQueue from 'flatqueue';
import type { LinkGraph } from './link-graph.ts';

/** Lower bounds on the delay that remains. They only speed a search up. */
export interface Guide {
  leastMs(from: number, to: number): number;
}

const NOWHERE = -1;

/** Shortest paths by A*. Its arrays serve one search after another, and none affects the next. */
export class PathSearch {
  readonly #queue = new FlatQueue<number>();
  /** Infinity for a satellite that the search has not reached. */
  readonly #reachedMs: Float64Array;
  readonly #remainingMs: Float64Array;
  readonly #previous: Int32Array;
  readonly #isQueued: Uint8Array;
  readonly #touched: Int32Array;
  #touchedCount = 0;

  constructor(count: number) {
    this.#reachedMs = new Float64Array(count).fill(Infinity);
    this.#remainingMs = new Float64Array(count);
    this.#previous = new Int32Array(count);
    this.#isQueued = new Uint8Array(count);
    this.#touched = new Int32Array(count);
  }

  /** The satellites on the shortest path, both ends included; null if there is no path. */
  chain(
    graph: LinkGraph,
    delaysMs: Float64Array,
    source: number,
    target: number,
    guide: Guide | null = null,
  ): number[] | null {
    this.#explore(graph, delaysMs, source, target, guide);
    if (this.#reachedMs[target] === Infinity) return null;

    const chain = [target];
    for (let at = target; at !== source; at = this.#previous[at]) chain.push(this.#previous[at]);
    return chain.reverse();
  }

  /** The delay to every satellite. The array is good until the next search. */
  delaysMsFrom(graph: LinkGraph, delaysMs: Float64Array, source: number): Float64Array {
    this.#explore(graph, delaysMs, source, NOWHERE, null);
    return this.#reachedMs;
  }

  #explore(
    { firstArc, heads }: LinkGraph,
    delaysMs: Float64Array,
    source: number,
    target: number,
    guide: Guide | null,
  ): void {
    const queue = this.#queue;
    const reachedMs = this.#reachedMs;
    const remainingMs = this.#remainingMs;
    const isQueued = this.#isQueued;
    this.#startAt(source);

    for (let at = queue.pop(); at !== undefined && at !== target; at = queue.pop()) {
      if (!isQueued[at]) continue;
      isQueued[at] = 0;

      const hereMs = reachedMs[at];
      for (let arc = firstArc[at], end = firstArc[at + 1]; arc < end; arc++) {
        const next = heads[arc];
        const nextMs = hereMs + delaysMs[arc];
        if (nextMs >= reachedMs[next]) continue;

        if (reachedMs[next] === Infinity) {
          this.#touched[this.#touchedCount++] = next;
          remainingMs[next] = guide ? guide.leastMs(next, target) : 0;
        }
        reachedMs[next] = nextMs;
        this.#previous[next] = at;
        isQueued[next] = 1;
        queue.push(next, nextMs + remainingMs[next]);
      }
    }
  }

  #startAt(source: number): void {
    for (let each = 0; each < this.#touchedCount; each++) {
      this.#reachedMs[this.#touched[each]] = Infinity;
    }
    this.#touched[0] = source;
    this.#touchedCount = 1;
    this.#reachedMs[source] = 0;
    this.#isQueued[source] = 1;
    this.#queue.clear();
    this.#queue.push(source, 0);
  }
}
