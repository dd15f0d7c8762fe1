import { computed, type Signal, signal } from '@preact/signals';
import { SECOND_MS, type TimeSpan } from '../../../server/common/time.ts';

const SHORTEST_MS = 5 * SECOND_MS;
/** A window that follows the clock shows at least this much viewing, or it would flicker. */
const LEAST_VIEWING_MS = 3 * SECOND_MS;
/** How much of a new page lies behind the clock. */
const SHARE_BEHIND = 0.1;

export function lengthOf({ fromMs, toMs }: TimeSpan): number {
  return toMs - fromMs;
}

/** 0 at the span's start and 1 at its end. */
export function shareOf(timeMs: number, span: TimeSpan): number {
  return (timeMs - span.fromMs) / lengthOf(span);
}

/** The part of the run that the timeline shows. */
export class TimeWindow {
  readonly span: Signal<TimeSpan>;
  readonly isWhole = computed(() => lengthOf(this.span.value) >= lengthOf(this.#runSpan));
  readonly isShortest = computed(() => lengthOf(this.span.value) <= SHORTEST_MS);
  readonly #runSpan: TimeSpan;

  constructor(runSpan: TimeSpan) {
    this.#runSpan = runSpan;
    this.span = signal(runSpan);
  }

  holds(timeMs: number): boolean {
    const { fromMs, toMs } = this.span.peek();
    return timeMs >= fromMs && timeMs <= toMs;
  }

  /** Above 1 zooms in. The time stays where it is on the screen; if it is off it, the middle does. */
  zoom(factor: number, aboutMs: number): void {
    const span = this.span.peek();
    const fixedMs = this.holds(aboutMs) ? aboutMs : (span.fromMs + span.toMs) / 2;
    this.#place(fixedMs, shareOf(fixedMs, span), lengthOf(span) / factor);
  }

  /** @param share Of the window's own length; positive goes later. */
  pan(share: number): void {
    const span = this.span.peek();
    this.#place(span.fromMs, -share, lengthOf(span));
  }

  showWhole(): void {
    this.span.value = this.#runSpan;
  }

  /** Centres on the time, unless it is in view. */
  reveal(timeMs: number): void {
    if (!this.holds(timeMs)) this.#place(timeMs, 0.5, lengthOf(this.span.peek()));
  }

  /** Turns the page when a playing clock runs off it. One that the user has panned from is let go. */
  follow(lastMs: number, timeMs: number, speed: number): void {
    if (!this.holds(lastMs) || this.holds(timeMs)) return;
    const lengthMs = Math.max(lengthOf(this.span.peek()), speed * LEAST_VIEWING_MS);
    this.#place(timeMs, timeMs > lastMs ? SHARE_BEHIND : 1 - SHARE_BEHIND, lengthMs);
  }

  #place(timeMs: number, share: number, wantedLengthMs: number): void {
    const run = this.#runSpan;
    const lengthMs = Math.min(Math.max(Math.round(wantedLengthMs), SHORTEST_MS), lengthOf(run));
    const wantedFromMs = Math.round(timeMs - share * lengthMs);
    const fromMs = Math.min(Math.max(wantedFromMs, run.fromMs), run.toMs - lengthMs);
    this.span.value = { fromMs, toMs: fromMs + lengthMs };
  }
}
