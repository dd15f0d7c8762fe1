// One sub-chord's row of the timeline, at any resolution. The work goes by the resolution, not by
// how many handoffs there are.
import type { TimeSpan } from '../../../common/time.ts';
import { Timeline } from '../../stream/timeline.ts';
import { WAYS, type Way, type WayChange } from '../../stream/ways.ts';

/** So few are listed as they are, which keeps a lone short outage in its true place. */
const MOST_LISTED_IN_A_CELL = 4;
const WORST_FIRST = WAYS.toReversed();

/** A time in which a sub-chord keeps one way to the sky, or a sum of several such. */
export interface Stint extends TimeSpan, Way {
  /** Above 1 it is a sum: `way` is the worst of them, and it names no satellite or host. */
  readonly count: number;
  readonly outageMs: number;
  /** Merged or relayed. */
  readonly hostedMs: number;
}

/** Cells of a fixed length from the run's start, so that sums stay put when the window pans. */
export function cellEndMs(timeMs: number, runSpan: TimeSpan, resolutionMs: number): number {
  return timeMs - ((timeMs - runSpan.fromMs) % resolutionMs) + resolutionMs;
}

export class Lane {
  readonly #changes: Timeline<WayChange>;
  readonly #runSpan: TimeSpan;
  /** For each way, the time spent in it before each change. */
  readonly #spentMs: Record<Way['way'], Float64Array>;

  constructor(changes: readonly WayChange[], runSpan: TimeSpan) {
    this.#changes = new Timeline(changes);
    this.#runSpan = runSpan;

    const spentIn = (way: Way['way']): Float64Array => {
      const sumsMs = new Float64Array(changes.length + 1);
      for (const [index, change] of changes.entries()) {
        sumsMs[index + 1] = sumsMs[index] + (change.way === way ? this.#lengthMs(index) : 0);
      }
      return sumsMs;
    };
    this.#spentMs = {
      served: spentIn('served'),
      merged: spentIn('merged'),
      relayed: spentIn('relayed'),
      outage: spentIn('outage'),
      ground: spentIn('ground'),
    };
  }

  /** They cover the span without a gap, and are not cut at its ends. Only shorter ones are summed. */
  stintsIn({ fromMs, toMs }: TimeSpan, resolutionMs: number): Stint[] {
    const stints: Stint[] = [];
    const last = this.#changes.countUntil(toMs - 1);

    for (let first = Math.max(0, this.#changes.countUntil(fromMs) - 1); first < last; ) {
      let end = this.#endOfCell(first, resolutionMs);
      // Short stints of one way read as one bar, however many cells they fill.
      while (end < last && this.#isShort(first, resolutionMs) && this.#isShort(end, resolutionMs)) {
        const further = this.#endOfCell(end, resolutionMs);
        if (this.#waysIn(first, further).length > 1) break;
        end = further;
      }

      if (end - first > MOST_LISTED_IN_A_CELL || this.#waysIn(first, end).length === 1) {
        stints.push(this.#sum(first, end));
      } else {
        for (let index = first; index < end; index++) stints.push(this.#sum(index, index + 1));
      }
      first = end;
    }
    return stints;
  }

  /** The index after the short stints that start in this one's cell, or after itself if it is long. */
  #endOfCell(index: number, resolutionMs: number): number {
    const endMs = cellEndMs(this.#startMs(index), this.#runSpan, resolutionMs);
    const end = this.#changes.countUntil(endMs - 1);
    return end - 1 > index && !this.#isShort(end - 1, resolutionMs) ? end - 1 : end;
  }

  #sum(first: number, end: number): Stint {
    const count = end - first;
    const { host, satelliteId, way } = this.#changes.items[first];
    return {
      fromMs: this.#startMs(first),
      toMs: this.#startMs(end),
      ...(count === 1
        ? { way, host, satelliteId }
        : { way: this.#waysIn(first, end)[0], host: null, satelliteId: null }),
      count,
      outageMs: this.#spentIn('outage', first, end),
      hostedMs: this.#spentIn('merged', first, end) + this.#spentIn('relayed', first, end),
    };
  }

  #waysIn(first: number, end: number): Way['way'][] {
    return WORST_FIRST.filter((way) => this.#spentIn(way, first, end) > 0);
  }

  #spentIn(way: Way['way'], first: number, end: number): number {
    return this.#spentMs[way][end] - this.#spentMs[way][first];
  }

  #isShort(index: number, resolutionMs: number): boolean {
    return this.#lengthMs(index) < resolutionMs;
  }

  #lengthMs(index: number): number {
    return this.#startMs(index + 1) - this.#startMs(index);
  }

  #startMs(index: number): number {
    return this.#changes.items[index]?.timeMs ?? this.#runSpan.toMs;
  }
}
