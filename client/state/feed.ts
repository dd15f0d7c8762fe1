import type { Problem, Segment } from '../../server/api/stream/protocol.ts';
import { formatTime, SECOND_MS } from '../../server/common/time.ts';
import { type Direction, Replay } from './replay.ts';
import type { Run } from './run.ts';
import type { StreamSocket } from './socket.ts';

/** The next segment is asked for once less than this much viewing is buffered. */
const BUFFER_VIEWING_MS = 2 * SECOND_MS;

/** Shared by all feeds, so that none takes a late segment of another run for its own. */
let lastWatchId = 0;

/** Asks the server for a run's segments, no faster than they are played. */
export class Feed {
  readonly #socket: StreamSocket;
  readonly #run: Run;
  readonly #report: (problem: Problem) => void;
  #watch: { watchId: number; speed: number; direction: Direction } | null = null;
  #replay: Replay | null = null;
  #askForNext: (() => void) | null = null;

  constructor(socket: StreamSocket, run: Run, report: (problem: Problem) => void) {
    this.#socket = socket;
    this.#run = run;
    this.#report = report;
  }

  /** Whether the first segment of a watch has yet to come. */
  get isWaiting(): boolean {
    return this.#watch !== null && this.#replay === null;
  }

  /** Null while there is nothing to play. */
  get replay(): Replay | null {
    return this.#socket.connected ? this.#replay : null;
  }

  watch(timeMs: number, speed: number, direction: Direction): void {
    this.#replay = null;
    this.#watch = null;
    if (!this.#socket.connected) return;

    lastWatchId += 1;
    this.#watch = { watchId: lastWatchId, speed, direction };
    const request = { runId: this.#run.description.id, time: formatTime(timeMs), ...this.#watch };
    this.#socket.emit('watch', request, (answer) => {
      if ('error' in answer) this.#report(answer.error);
    });
    this.#acknowledge();
  }

  /** Returns the replay, if the segment begins one. */
  receive(segment: Segment, askForNext: () => void): Replay | null {
    this.#askForNext = askForNext;
    if (segment.watchId !== this.#watch?.watchId) {
      if (this.#watch) this.#acknowledge();
      return null;
    }
    if (this.#replay) {
      this.#replay.append(segment);
      this.topUp();
      return null;
    }
    this.#replay = new Replay(segment, this.#watch.direction, this.#run.wholeRing);
    return this.#replay;
  }

  topUp(): void {
    if (!this.#replay || !this.#watch) return;
    const bufferedMs = Math.abs(this.#replay.bufferedUntilMs - this.#replay.timeMs);
    if (bufferedMs < BUFFER_VIEWING_MS * this.#watch.speed) this.#acknowledge();
  }

  /** The server sends nothing, of any run, until its last segment is acknowledged. */
  close(): void {
    this.#watch = null;
    this.#replay = null;
    this.#acknowledge();
  }

  #acknowledge(): void {
    this.#askForNext?.();
    this.#askForNext = null;
  }
}
