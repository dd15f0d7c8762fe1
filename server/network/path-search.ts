import { BucketQueue, EMPTY } from './bucket-queue.ts';
import type { Compass } from './compass.ts';
import type { LinkGraph } from './link-graph.ts';

/** A visit is a satellite as seen from one end of the search: twice its index, plus one of these. */
const FROM_SOURCE = 0;
const FROM_TARGET = 1;
const NONE = -1;
/** This sets only the speed: a visit that is taken too early is taken again. */
const RANKS_PER_MS = 16;

/** The satellites on a path, both ends included; null if there is no path. */
export type Chain = readonly number[] | null;

/**
 * Exact shortest paths, by A* from both ends with averaged potentials. The arrays serve one search
 * after another, and none affects the next.
 */
export class PathSearch {
  readonly #queue = new BucketQueue();
  /** By visit. Infinity until it is reached. */
  readonly #reachedMs: Float64Array;
  /** By visit: the least delay to the far end, less that to its own. */
  readonly #leanMs: Float64Array;
  readonly #previous: Int32Array;
  readonly #isWaiting: Uint8Array;
  /** By end. Once either has no visit waiting, it has seen all that it can reach. */
  readonly #waiting = new Int32Array(2);
  /** The visits reached, to be cleared for the next search. */
  readonly #reached: Int32Array;
  #reachedCount = 0;

  #source = NONE;
  #target = NONE;
  #compass: Compass | null = null;
  #bestMs = Infinity;
  #meeting = NONE;

  constructor(count: number) {
    this.#reachedMs = new Float64Array(2 * count).fill(Infinity);
    this.#leanMs = new Float64Array(2 * count);
    this.#previous = new Int32Array(2 * count);
    this.#isWaiting = new Uint8Array(2 * count);
    this.#reached = new Int32Array(2 * count);
  }

  chain(
    graph: LinkGraph,
    delaysMs: Float64Array,
    source: number,
    target: number,
    compass: Compass | null = null,
  ): Chain {
    const queue = this.#queue;
    const waiting = this.#waiting;
    this.#begin(source, target, compass);

    while (waiting[FROM_SOURCE] > 0 && waiting[FROM_TARGET] > 0) {
      const visit = queue.pop();
      if (visit === EMPTY || queue.rank >= this.#bestMs * RANKS_PER_MS) break;
      if (this.#isWaiting[visit]) this.#expand(visit, graph, delaysMs);
    }
    return this.#meeting === NONE ? null : this.#chainThrough(this.#meeting);
  }

  #begin(source: number, target: number, compass: Compass | null): void {
    for (let each = 0; each < this.#reachedCount; each++) {
      this.#reachedMs[this.#reached[each]] = Infinity;
      this.#isWaiting[this.#reached[each]] = 0;
    }
    this.#reachedCount = 0;
    this.#waiting[FROM_SOURCE] = 0;
    this.#waiting[FROM_TARGET] = 0;

    this.#source = source;
    this.#target = target;
    this.#compass = compass;
    this.#bestMs = Infinity;
    this.#meeting = NONE;

    const starts = [2 * source + FROM_SOURCE, 2 * target + FROM_TARGET];
    for (const visit of starts) this.#discover(visit);
    this.#queue.restart(Math.max(0, this.#leanMs[starts[0]] * RANKS_PER_MS) | 0);
    for (const visit of starts) {
      this.#reachedMs[visit] = 0;
      this.#enqueue(visit, NONE);
    }
  }

  #expand(visit: number, { firstArc, heads }: LinkGraph, delaysMs: Float64Array): void {
    const reachedMs = this.#reachedMs;
    const end = visit & 1;
    this.#isWaiting[visit] = 0;
    this.#waiting[end]--;

    const lastArc = firstArc[(visit >> 1) + 1] - 1;
    for (let arc = firstArc[visit >> 1]; arc <= lastArc; arc++) {
      const next = 2 * heads[arc] + end;
      const nextMs = reachedMs[visit] + delaysMs[arc];
      if (nextMs >= reachedMs[next]) continue;

      if (reachedMs[next] === Infinity) this.#discover(next);
      reachedMs[next] = nextMs;
      this.#enqueue(next, visit);
    }
  }

  #discover(visit: number): void {
    const compass = this.#compass;
    const at = visit >> 1;
    const onwardMs = compass
      ? compass.leastMs(at, this.#target) - compass.leastMs(at, this.#source)
      : 0;
    this.#leanMs[visit] = (visit & 1) === FROM_SOURCE ? onwardMs : -onwardMs;
    this.#reached[this.#reachedCount++] = visit;
  }

  #enqueue(visit: number, previous: number): void {
    const delayMs = this.#reachedMs[visit];
    this.#previous[visit] = previous;
    this.#waiting[visit & 1] += 1 - this.#isWaiting[visit];
    this.#isWaiting[visit] = 1;

    const throughMs = delayMs + this.#reachedMs[visit ^ 1];
    if (throughMs < this.#bestMs) {
      this.#bestMs = throughMs;
      this.#meeting = visit >> 1;
    }

    // Ranked so, no shorter path is left once the lowest rank has reached the best delay so far.
    const rankMs = 2 * delayMs + this.#leanMs[visit];
    if (rankMs < this.#bestMs) this.#queue.push(visit, (rankMs * RANKS_PER_MS) | 0);
  }

  #chainThrough(meeting: number): number[] {
    const previous = this.#previous;
    const chain: number[] = [];
    for (let at = 2 * meeting + FROM_SOURCE; at !== NONE; at = previous[at]) chain.push(at >> 1);
    chain.reverse();
    for (let at = previous[2 * meeting + FROM_TARGET]; at !== NONE; at = previous[at]) {
      chain.push(at >> 1);
    }
    return chain;
  }
}
