import { signal } from '@preact/signals';
import type { Entry, Problem } from '../../server/api/stream/protocol.ts';
import { formatTime, type TimeSpan } from '../../server/common/time.ts';
import type { StreamSocket } from './socket.ts';

const ALWAYS: TimeSpan = { fromMs: Number.NEGATIVE_INFINITY, toMs: Number.POSITIVE_INFINITY };

function middleMsOf(entries: readonly Entry[]): number | undefined {
  const middle = entries.at(Math.floor(entries.length / 2));
  return middle && Date.parse(middle.time);
}

/** The handoffs and events on either side of the clock: only these, as a run may have a million. */
export class EntryWindow {
  readonly entries = signal<readonly Entry[]>([]);

  readonly #socket: StreamSocket;
  readonly #runId: number;
  readonly #report: (problem: Problem) => void;
  /** While the clock is in this, there are entries enough on both sides. */
  #fresh = ALWAYS;

  constructor(socket: StreamSocket, runId: number, report: (problem: Problem) => void) {
    this.#socket = socket;
    this.#runId = runId;
    this.#report = report;
  }

  follow(timeMs: number): void {
    if (timeMs < this.#fresh.fromMs || timeMs >= this.#fresh.toMs) this.moveTo(timeMs);
  }

  moveTo(timeMs: number): void {
    this.#fresh = ALWAYS;
    const request = { runId: this.#runId, time: formatTime(Math.floor(timeMs)) };

    this.#socket.emit('nearby', request, (answer) => {
      if ('error' in answer) {
        this.#report(answer.error);
        return;
      }
      const { earlier, later } = answer.result;
      this.#fresh = {
        fromMs: middleMsOf(earlier) ?? ALWAYS.fromMs,
        toMs: middleMsOf(later) ?? ALWAYS.toMs,
      };
      this.entries.value = [...earlier, ...later];
    });
  }
}
