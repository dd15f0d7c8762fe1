import type { Arcs } from './arcs.ts';
import { BucketQueue, EMPTY } from './bucket-queue.ts';
import { type Compass, leastMs } from './compass.ts';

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
  /** By end, the steps that were found and not yet taken. At zero it has seen all that it can. */
  readonly #untaken = new Int32Array(2);
  /** The visits reached, to be cleared for the next search. */
  readonly #reached: Int32Array;
  #reachedCount = 0;

  constructor(count: number) {
    this.#reachedMs = new Float64Array(2 * count).fill(Infinity);
    this.#leanMs = new Float64Array(2 * count);
    this.#previous = new Int32Array(2 * count);
    this.#isWaiting = new Uint8Array(2 * count);
    this.#reached = new Int32Array(2 * count);
  }

  chain(
    graph: Arcs,
    delaysMs: Float64Array,
    source: number,
    target: number,
    compass: Compass | null = null,
  ): Chain {
    if (source === target) return [source];

    this.#begin(source, target, compass ? leanMsOf(compass, source, source, target) : 0);
    const meeting = this.#meet(graph, delaysMs, source, target, compass);
    return meeting === NONE ? null : this.#chainThrough(meeting);
  }

  #begin(source: number, target: number, leanMs: number): void {
    for (let each = 0; each < this.#reachedCount; each++) {
      this.#reachedMs[this.#reached[each]] = Infinity;
    }
    this.#reachedCount = 0;
    this.#queue.restart(Math.max(0, leanMs * RANKS_PER_MS) | 0);

    for (const visit of [2 * source + FROM_SOURCE, 2 * target + FROM_TARGET]) {
      this.#reached[this.#reachedCount++] = visit;
      this.#reachedMs[visit] = 0;
      this.#previous[visit] = NONE;
      this.#isWaiting[visit] = 1;
      this.#untaken[visit & 1] = 1;
      this.#queue.push(visit, this.#queue.rank);
    }
  }

  /** Where the two ends meet. A large run spends much of its time here, so it is all one loop. */
  #meet(
    { firstArc, heads }: Arcs,
    delaysMs: Float64Array,
    source: number,
    target: number,
    compass: Compass | null,
  ): number {
    const queue = this.#queue;
    const reachedMs = this.#reachedMs;
    const leanMs = this.#leanMs;
    const previous = this.#previous;
    const isWaiting = this.#isWaiting;
    const untaken = this.#untaken;
    let bestMs = Infinity;
    let meeting = NONE;

    while (untaken[FROM_SOURCE] > 0 && untaken[FROM_TARGET] > 0) {
      const visit = queue.pop();
      if (visit === EMPTY || queue.rank >= bestMs * RANKS_PER_MS) break;
      const end = visit & 1;
      untaken[end]--;
      if (!isWaiting[visit]) continue;
      isWaiting[visit] = 0;

      const hereMs = reachedMs[visit];
      const home = end === FROM_SOURCE ? source : target;
      const goal = end === FROM_SOURCE ? target : source;
      const lastArc = firstArc[(visit >> 1) + 1] - 1;
      for (let arc = firstArc[visit >> 1]; arc <= lastArc; arc++) {
        const satellite = heads[arc];
        const next = 2 * satellite + end;
        const nextMs = hereMs + delaysMs[arc];
        if (nextMs >= reachedMs[next]) continue;

        if (reachedMs[next] === Infinity) {
          this.#reached[this.#reachedCount++] = next;
          leanMs[next] = compass ? leanMsOf(compass, satellite, home, goal) : 0;
        }
        reachedMs[next] = nextMs;
        previous[next] = visit;
        isWaiting[next] = 1;
        untaken[end]++;

        if (nextMs + reachedMs[next ^ 1] < bestMs) {
          bestMs = nextMs + reachedMs[next ^ 1];
          meeting = satellite;
        }
        // Ranked so, no shorter path is left once the lowest rank has reached the best delay.
        const rankMs = 2 * nextMs + leanMs[next];
        if (rankMs < bestMs) queue.push(next, (rankMs * RANKS_PER_MS) | 0);
      }
    }
    return meeting;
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

function leanMsOf(compass: Compass, at: number, home: number, goal: number): number {
  return leastMs(compass, at, goal) - leastMs(compass, at, home);
}
