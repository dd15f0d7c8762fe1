import type { Logger } from 'pino';
import type { Socket } from 'socket.io';
import { InputError } from '../../common/errors.ts';
import { quote } from '../../common/schema-problem.ts';
import { parseTime } from '../../common/time.ts';
import { problemOf } from './problems.ts';
import type { Answer, Segment, ServerEvents, ViewerEvents } from './protocol.ts';
import { describeRequest, nearbyRequest, readRequest, watchRequest } from './requests.ts';
import type { RunCache } from './run-cache.ts';
import { segmentsOf } from './segments.ts';
import type { StreamedRun } from './streamed-run.ts';

function parseTimeIn({ recording, description }: StreamedRun, text: string): number {
  const timeMs = Math.floor(parseTime(text, 'time'));
  if (timeMs < recording.span.fromMs || timeMs > recording.span.toMs) {
    const { from, to } = description;
    throw new InputError(`time: ${text} is outside the run, which lasts from ${from} to ${to}`);
  }
  return timeMs;
}

/**
 * One connection. The clock is the viewer's own: the server keeps only its place in the run, and
 * moves on when the last segment is acknowledged. A slow viewer therefore just waits longer.
 */
export class Viewer {
  readonly #socket: Socket<ViewerEvents, ServerEvents>;
  readonly #runs: RunCache;
  readonly #log: Logger;
  #segments: Iterator<Segment, void> | null = null;
  #awaitsAcknowledgement = false;

  constructor(socket: Socket<ViewerEvents, ServerEvents>, runs: RunCache, log: Logger) {
    this.#socket = socket;
    this.#runs = runs;
    this.#log = log;
  }

  /** Takes any message at all, and never throws. */
  receive(event: unknown, values: readonly unknown[]): void {
    const request = values.find((value) => typeof value !== 'function');
    const answer = this.#answer(event, request);
    const reply = values.at(-1);

    if (typeof reply === 'function') reply(answer);
    else if ('error' in answer) this.#socket.emit('problem', answer.error);
    this.#sendSegment();
  }

  #answer(event: unknown, request: unknown): Answer<unknown> {
    try {
      return { result: this.#resultOf(event, request) };
    } catch (error) {
      return { error: problemOf(error, this.#log) };
    }
  }

  #resultOf(event: unknown, request: unknown): unknown {
    switch (event) {
      case 'describe':
        return this.#runs.get(readRequest(describeRequest, request).runId).description;

      case 'nearby': {
        const { runId, time } = readRequest(nearbyRequest, request);
        const run = this.#runs.get(runId);
        return run.entriesNear(parseTimeIn(run, time));
      }

      case 'watch': {
        const { runId, time, speed, watchId } = readRequest(watchRequest, request);
        const run = this.#runs.get(runId);
        this.#segments = segmentsOf(run, { watchId, speed, timeMs: parseTimeIn(run, time) });
        return null;
      }

      default:
        throw new InputError(`${quote(event)} is no event; there are describe, watch and nearby`);
    }
  }

  #sendSegment(): void {
    if (!this.#segments || this.#awaitsAcknowledgement) return;

    try {
      const { done, value: segment } = this.#segments.next();
      if (done) return;

      this.#awaitsAcknowledgement = true;
      this.#socket.emit('segment', segment, () => {
        this.#awaitsAcknowledgement = false;
        this.#sendSegment();
      });
    } catch (error) {
      this.#socket.emit('problem', problemOf(error, this.#log));
    }
  }
}
