import TinyQueue from 'tinyqueue';

interface ScheduledEvent {
  readonly timeMs: number;
  readonly order: number;
  readonly action: () => void;
}

/** A discrete-event loop. Events at the same time happen in the order that they were scheduled. */
export class Simulator {
  nowMs: number;
  #scheduled = 0;
  readonly #queue = new TinyQueue<ScheduledEvent>(
    [],
    (a, b) => a.timeMs - b.timeMs || a.order - b.order,
  );

  constructor(startMs: number) {
    this.nowMs = startMs;
  }

  at(timeMs: number, action: () => void): void {
    if (!(timeMs >= this.nowMs)) throw new Error(`an event at ${timeMs} is before ${this.nowMs}`);
    this.#queue.push({ timeMs, order: this.#scheduled++, action });
  }

  after(delayMs: number, action: () => void): void {
    this.at(this.nowMs + delayMs, action);
  }

  /** Runs the events before this time, and leaves the clock there. */
  runUntil(endMs: number): void {
    for (let next = this.#queue.peek(); next && next.timeMs < endMs; next = this.#queue.peek()) {
      this.#queue.pop();
      this.nowMs = next.timeMs;
      next.action();
    }
    this.nowMs = Math.max(this.nowMs, endMs);
  }
}
