// How a search is cut into tasks: windows of time, and in each window batches of satellites.
import { DAY_MS, type TimeSpan } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { MaskedSite } from './mask.ts';
import { type Detail, ROW_WIDTHS } from './pass-rows.ts';
import { STEP_MS } from './track.ts';

const SATELLITES_PER_BATCH = 128;
/** A day touches one step more than it holds. */
const LONGEST_WINDOW_STEPS = DAY_MS / STEP_MS + 1;
/** Below this, the samples in a window's margins would cost more than the window. */
const SHORTEST_WINDOW_STEPS = 16;
/** Satellites × sites × steps × values per row in a window: some 40 MB of rows for low orbits. */
const WINDOW_BUDGET = 6e8;

export interface Search {
  /** In order of id. */
  readonly sets: readonly ElementSet[];
  readonly sites: readonly MaskedSite[];
  /** In whole milliseconds. */
  readonly span: TimeSpan;
  readonly detail: Detail;
}

/** The passes of these satellites that rise in this window, however long they go on. */
export interface Task {
  readonly sets: readonly ElementSet[];
  readonly window: TimeSpan;
  readonly isLastOfWindow: boolean;
}

/** Tasks are numbered window by window. The plan never depends on the number of threads. */
export class SearchPlan {
  readonly taskCount: number;
  readonly #search: Search;
  readonly #batches: number;
  readonly #firstStep: number;
  readonly #windowSteps: number;

  constructor(search: Search) {
    const { sets, sites, span, detail } = search;
    this.#search = search;
    this.#batches = Math.max(1, Math.ceil(sets.length / SATELLITES_PER_BATCH));
    this.#firstStep = Math.floor(span.fromMs / STEP_MS);

    const steps = Math.ceil(span.toMs / STEP_MS) - this.#firstStep;
    const affordable = Math.floor(
      WINDOW_BUDGET / (sets.length * sites.length * ROW_WIDTHS[detail]),
    );
    const mostSteps = Math.min(Math.max(affordable, SHORTEST_WINDOW_STEPS), LONGEST_WINDOW_STEPS);
    this.#windowSteps = Math.ceil(steps / Math.ceil(steps / mostSteps));

    const isEmpty = span.toMs <= span.fromMs;
    this.taskCount = isEmpty ? 0 : Math.ceil(steps / this.#windowSteps) * this.#batches;
  }

  task(number: number): Task {
    const { sets, span } = this.#search;
    const batch = number % this.#batches;
    const firstStep = this.#firstStep + Math.floor(number / this.#batches) * this.#windowSteps;

    return {
      sets: sets.slice(batch * SATELLITES_PER_BATCH, (batch + 1) * SATELLITES_PER_BATCH),
      window: {
        fromMs: Math.max(span.fromMs, firstStep * STEP_MS),
        toMs: Math.min(span.toMs, (firstStep + this.#windowSteps) * STEP_MS),
      },
      isLastOfWindow: batch === this.#batches - 1,
    };
  }
}
