import { signal } from '@preact/signals';
import type { Entry, Problem } from '../../server/api/stream/protocol.ts';
import { formatTime } from '../../server/common/time.ts';
import type { StreamSocket } from './socket.ts';

/** The handoffs and events on either side of the clock: only these, as a run may have a million. */
export class EntryWindow {
  readonly entries = signal<readonly Entry[]>([]);

  readonly #socket: StreamSocket;
  readonly #runId: number;
  readonly #report: (problem: Problem) => void;
  #staleAtMs = Number.POSITIVE_INFINITY;

  constructor(socket: StreamSocket, runId: number, report: (problem: Problem) => void) {
    this.#socket = socket;
    this.#runId = runId;
    this.#report = report;
  }

  follow(timeMs: number): void {
    if (timeMs >= this.#staleAtMs) this.moveTo(timeMs);
  }

  moveTo(timeMs: number): void {
    this.#staleAtMs = Number.POSITIVE_INFINITY;
    const request = { runId: this.#runId, time: formatTime(Math.floor(timeMs)) };

    this.#socket.emit('nearby', request, (answer) => {
      if ('error' in answer) {
        this.#report(answer.error);
        return;
      }
      const { earlier, later } = answer.result;
      const halfway = later.at(Math.floor(later.length / 2));
      this.#staleAtMs = halfway ? Date.parse(halfway.time) : Number.POSITIVE_INFINITY;
      this.entries.value = [...earlier, ...later];
    });
  }
}
