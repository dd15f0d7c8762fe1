import type { Logger } from 'pino';
import type { Socket } from 'socket.io';
import { InputError } from '../../common/errors.ts';
import { quote } from '../../common/schema-problem.ts';
import { parseTime } from '../../common/time.ts';
import { checkInRun } from '../in-run.ts';
import { readValue } from '../read-value.ts';
import { problemOf } from './problems.ts';
import type { Answer, Segment, ServerEvents, ViewerEvents } from './protocol.ts';
import { describeRequest, nearbyRequest, watchRequest } from './requests.ts';
import type { RunCache } from './run-cache.ts';
import { segmentsOf } from './segments.ts';
import type { StreamedRun } from './streamed-run.ts';
import { inTurns, type Steps } from './turns.ts';

const MOST_WAITING_TASKS = 128;

interface Watch {
  readonly runId: number;
  readonly segments: Iterator<Steps<Segment>, void>;
}

interface Task {
  readonly steps: Steps<void>;
  readonly isUrgent: boolean;
}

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
  /** What its messages call for, done in the order in which they came. */
  readonly #tasks: Task[] = [];
  #watch: Watch | null = null;
  #awaitsAcknowledgement = false;
  /** The watch has yet to get its first segment. */
  #isSeeking = false;

  constructor(socket: Socket<ViewerEvents, ServerEvents>, runs: RunCache, log: Logger) {
    this.#socket = socket;
    this.#runs = runs;
    this.#log = log;
  }

  /** Takes any message at all, and never throws. */
  receive(event: unknown, values: readonly unknown[]): void {
    this.#enqueue({ steps: this.#respond(event, values), isUrgent: event !== 'nearby' });
  }

  #enqueue(task: Task): void {
    if (this.#tasks.length >= MOST_WAITING_TASKS) {
      this.#socket.conn.close(true);
      return;
    }

    this.#tasks.push(task);
    if (this.#tasks.length > 1) return;
    const isUrgent = (): boolean => this.#isSeeking || this.#tasks.some((each) => each.isUrgent);
    inTurns(this.#work(), isUrgent).catch((error) => {
      this.#log.error({ err: error }, 'stream failed');
      this.#socket.conn.close(true);
    });
  }

  *#work(): Steps<void> {
    while (this.#tasks.length > 0 && this.#socket.connected) {
      if (this.#tasks[0].steps.next().done) this.#tasks.shift();
      // Without a pause after the last task, so that the next message finds this work ended.
      if (this.#tasks.length > 0) yield;
    }
  }

  *#respond(event: unknown, values: readonly unknown[]): Steps<void> {
    const request = values.find((value) => typeof value !== 'function');
    const answer = yield* this.#answer(event, request);
    const reply = values.at(-1);

    if (typeof reply === 'function') reply(answer);
    else if ('error' in answer) this.#socket.emit('problem', answer.error);
    yield* this.#sendSegment();
  }

  *#answer(event: unknown, request: unknown): Steps<Answer<unknown>> {
    try {
      return { result: yield* this.#resultOf(event, request) };
    } catch (error) {
      return { error: problemOf(error, this.#log) };
    }
  }

  *#resultOf(event: unknown, request: unknown): Steps<unknown> {
    switch (event) {
      case 'describe':
        return (yield* this.#runs.get(readValue(describeRequest, request).runId)).description;

      case 'nearby': {
        const { runId, time } = readValue(nearbyRequest, request);
        const run = yield* this.#runs.get(runId);
        return run.entriesNear(parseTimeIn(run, time));
      }

      case 'watch': {
        const { runId, time, ...watch } = readValue(watchRequest, request);
        const run = yield* this.#runs.get(runId);
        const segments = segmentsOf(run, { ...watch, timeMs: parseTimeIn(run, time) });
        this.#watch = { runId, segments };
        this.#isSeeking = true;
        return null;
      }

      default:
        throw new InputError(`${quote(event)} is no event; there are describe, watch and nearby`);
    }
  }

  *#sendSegment(): Steps<void> {
    if (!this.#watch || this.#awaitsAcknowledgement) return;
    const { runId, segments } = this.#watch;

    try {
      const { done, value: steps } = segments.next();
      if (done) {
        this.#watch = null;
        return;
      }

      const segment = yield* steps;
      yield;
      this.#runs.open(runId);
      this.#isSeeking = false;
      this.#awaitsAcknowledgement = true;
      this.#socket.emit('segment', segment, () => {
        this.#enqueue({ steps: this.#moveOn(), isUrgent: false });
      });
    } catch (error) {
      this.#watch = null;
      this.#socket.emit('problem', problemOf(error, this.#log));
    }
  }

  *#moveOn(): Steps<void> {
    this.#awaitsAcknowledgement = false;
    yield* this.#sendSegment();
  }
}
