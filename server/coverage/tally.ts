// Folds one site's passes into its statistics, window by window, and keeps none of them.
import { SECOND_MS, type TimeSpan } from '../common/time.ts';
import { type PassRows, RISE_MS, SET_MS } from './pass-rows.ts';
import { radixSorted } from './radix-sort.ts';

export interface Coverage {
  readonly passes: number;
  /** The share of the span with at least one satellite in view. */
  readonly coveredFraction: number;
  /** A gap is a time with none in view. One at an end of the span counts, cut to that end. */
  readonly gaps: number;
  readonly longestGapS: number;
  /** The mean length of a gap; 0 if there is none. */
  readonly meanRevisitS: number;
  readonly minInView: number;
  /** Over time. */
  readonly meanInView: number;
  readonly maxInView: number;
}

export class Tally {
  readonly #span: TimeSpan;
  readonly #onGap: ((gap: TimeSpan) => void) | undefined;
  /** The sets that lie beyond the windows so far. */
  #laterSetsMs: number[] = [];
  #inView = 0;
  /** When `#inView` last changed. */
  #sinceMs = Number.NaN;

  #passes = 0;
  #gaps = 0;
  #gapsMs = 0;
  #longestGapMs = 0;
  #inViewMs = 0;
  #minInView = Number.POSITIVE_INFINITY;
  #maxInView = 0;

  constructor(span: TimeSpan, onGap?: (gap: TimeSpan) => void) {
    this.#span = span;
    this.#onGap = onGap;
    this.#sinceMs = span.fromMs;
  }

  /** @param rows The passes that rise in the window, which follows the last one added. */
  add(rows: PassRows, window: TimeSpan): void {
    this.#passes += rows.length / rows.width;

    const edges = radixSorted(this.#edgesIn(rows, window));
    for (let index = 0; index < edges.length; index++) {
      this.#advanceTo(window.fromMs + (edges[index] >> 1));
      this.#inView += 2 * (edges[index] & 1) - 1;
    }
  }

  finish(): Coverage {
    this.#advanceTo(this.#span.toMs);

    const spanMs = this.#span.toMs - this.#span.fromMs;
    return {
      passes: this.#passes,
      coveredFraction: (spanMs - this.#gapsMs) / spanMs,
      gaps: this.#gaps,
      longestGapS: this.#longestGapMs / SECOND_MS,
      meanRevisitS: this.#gaps === 0 ? 0 : this.#gapsMs / this.#gaps / SECOND_MS,
      minInView: this.#minInView,
      meanInView: this.#inViewMs / spanMs,
      maxInView: this.#maxInView,
    };
  }

  /** Each edge as twice its time into the window, plus 1 for a rise. */
  #edgesIn({ values, length, width }: PassRows, { fromMs, toMs }: TimeSpan): Int32Array {
    const earlierSetsMs = this.#laterSetsMs;
    this.#laterSetsMs = [];
    const edges = new Int32Array((2 * length) / width + earlierSetsMs.length);
    let count = 0;

    const addSet = (setMs: number): void => {
      if (setMs < toMs) edges[count++] = 2 * (setMs - fromMs);
      else this.#laterSetsMs.push(setMs);
    };
    for (const setMs of earlierSetsMs) addSet(setMs);
    for (let row = 0; row < length; row += width) {
      edges[count++] = 2 * (values[row + RISE_MS] - fromMs) + 1;
      addSet(values[row + SET_MS]);
    }
    return edges.subarray(0, count);
  }

  #advanceTo(timeMs: number): void {
    // Between a set and a rise in the same millisecond there is no gap.
    const lengthMs = timeMs - this.#sinceMs;
    if (lengthMs === 0) return;

    this.#inViewMs += this.#inView * lengthMs;
    this.#minInView = Math.min(this.#minInView, this.#inView);
    this.#maxInView = Math.max(this.#maxInView, this.#inView);
    if (this.#inView === 0) {
      this.#gaps++;
      this.#gapsMs += lengthMs;
      this.#longestGapMs = Math.max(this.#longestGapMs, lengthMs);
      this.#onGap?.({ fromMs: this.#sinceMs, toMs: timeMs });
    }
    this.#sinceMs = timeMs;
  }
}
