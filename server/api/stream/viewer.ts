import type { Logger } from 'pino';
import type { Socket } from 'socket.io';
import { InputError } from '../../common/errors.ts';
import { quote } from '../../common/schema-problem.ts';
import { parseTime } from '../../common/time.ts';
import { checkInRun } from '../in-run.ts';
import { problemOf } from './problems.ts';
import type { Answer, Segment, ServerEvents, ViewerEvents } from './protocol.ts';
import { describeRequest, nearbyRequest, readRequest, watchRequest } from './requests.ts';
import type { RunCache } from './run-cache.ts';
import { segmentsOf } from './segments.ts';
import type { StreamedRun } from './streamed-run.ts';

function parseTimeIn({ recording }: StreamedRun, text: string): number {
  return checkInRun(Math.floor(parseTime(text, 'time')), recording.span, 'time');
}

/**
 * One connection. The clock is the viewer's own: the server keeps only its place in the run, and
 * moves on when the last segment is acknowledged. A slow viewer therefore just waits longer.
 */
export class Viewer {
  readonly #socket: Socket<ViewerEvents, ServerEvents>;
  readonly #runs: RunCache;
  readonly #log: Logger;
  #watch: { readonly runId: number; readonly segments: Iterator<Segment, void> } | null = null;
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
        const { runId, time, ...watch } = readRequest(watchRequest, request);
        const run = this.#runs.get(runId);
        const segments = segmentsOf(run, { ...watch, timeMs: parseTimeIn(run, time) });
        this.#watch = { runId, segments };
        return null;
      }

      default:
        throw new InputError(`${quote(event)} is no event; there are describe, watch and nearby`);
    }
  }

  #sendSegment(): void {
    if (!this.#watch || this.#awaitsAcknowledgement) return;

    try {
      // A deleted run would read as one in which nothing happens, so this refuses it.
      this.#runs.get(this.#watch.runId);
      const { done, value: segment } = this.#watch.segments.next();
      if (done) {
        this.#watch = null;
        return;
      }

      this.#awaitsAcknowledgement = true;
      this.#socket.emit('segment', segment, () => {
        this.#awaitsAcknowledgement = false;
        this.#sendSegment();
      });
    } catch (error) {
      this.#watch = null;
      this.#socket.emit('problem', problemOf(error, this.#log));
    }
  }
}
