import { batch, computed, signal } from '@preact/signals';
import type { HandoffEvent, Problem, Segment, WayEvent } from '../../server/api/stream/protocol.ts';
import { formatTime, SECOND_MS } from '../../server/common/time.ts';
import { EntryWindow } from './entry-window.ts';
import { LookupShow } from './lookup-show.ts';
import { Replay } from './replay.ts';
import type { Run } from './run.ts';
import type { StreamSocket } from './socket.ts';

/** The next segment is asked for once less than this much viewing is buffered. */
const BUFFER_VIEWING_MS = 2 * SECOND_MS;

/** This viewer's clock, and the run's state at its time. */
export class Player {
  readonly run: Run;
  readonly entryWindow: EntryWindow;
  readonly lookupShow = new LookupShow();

  /** The time on show. */
  readonly timeMs = signal(0);
  /** The same, for panels, which need not be redrawn on every frame. */
  readonly wholeSecondMs = computed(() => Math.floor(this.timeMs.value / SECOND_MS) * SECOND_MS);
  /** The time to ask the API about: the exact one while paused, and seldom new while playing. */
  readonly askingMs = computed(() => {
    const stepMs = this.isPlaying.value ? SECOND_MS * this.speed.value : 1;
    const { fromMs } = this.run.span;
    return fromMs + Math.floor((this.timeMs.value - fromMs) / stepMs) * stepMs;
  });
  /** Where the clock is going, until the server has sent the state there. */
  readonly soughtMs = signal<number | null>(null);
  readonly speed = signal(1);
  readonly isPlaying = signal(true);
  readonly replay = signal<Replay | null>(null);
  readonly latestHandoffs = signal<ReadonlyMap<string, HandoffEvent>>(new Map());
  readonly ways = signal<ReadonlyMap<string, WayEvent>>(new Map());
  readonly downSatellites = signal<ReadonlySet<number>>(new Set());

  readonly #socket: StreamSocket;
  readonly #report: (problem: Problem) => void;
  #watchId = 0;
  #awaitsState = false;
  #askForNext: (() => void) | null = null;

  constructor(socket: StreamSocket, run: Run, report: (problem: Problem) => void) {
    this.#socket = socket;
    this.#report = report;
    this.run = run;
    this.entryWindow = new EntryWindow(socket, run.description.id, report);

    const { time, speed } = run.description.opening;
    this.soughtMs.value = Date.parse(time);
    this.speed.value = speed;
  }

  togglePlay(): void {
    const { fromMs, toMs } = this.run.span;
    this.isPlaying.value = !this.isPlaying.value;
    if (this.isPlaying.value && this.#targetMs() >= toMs) this.seek(fromMs);
  }

  setSpeed(speed: number): void {
    this.speed.value = speed;
    this.resume();
  }

  seek(timeMs: number): void {
    const { fromMs, toMs } = this.run.span;
    this.soughtMs.value = Math.min(Math.max(Math.floor(timeMs), fromMs), toMs);
    // One seek at a time lets a dragged scrubber show each state that it is sent.
    if (!this.#awaitsState) this.resume();
  }

  /** Has the server stream from where the clock is, or is going. */
  resume(): void {
    if (!this.#socket.connected) return;

    this.#watchId += 1;
    this.#awaitsState = true;
    const request = {
      runId: this.run.description.id,
      time: formatTime(this.#targetMs()),
      speed: this.speed.value,
      watchId: this.#watchId,
    };
    this.#socket.emit('watch', request, (answer) => {
      if ('error' in answer) this.#report(answer.error);
    });
    this.#acknowledge();
  }

  receive(segment: Segment, askForNext: () => void): void {
    this.#askForNext = askForNext;
    if (segment.watchId !== this.#watchId) this.#acknowledge();
    else if (segment.state) batch(() => this.#start(new Replay(segment)));
    else this.replay.value?.append(segment);
  }

  /** @param elapsedMs Real time since the last call. */
  tick(elapsedMs: number): void {
    const replay = this.replay.value;
    if (!replay || this.#awaitsState || !this.#socket.connected) return;

    const speed = this.speed.value;
    if (this.isPlaying.value) {
      replay.advanceTo(replay.timeMs + elapsedMs * speed);
      batch(() => {
        this.#show(replay);
        this.lookupShow.advance(elapsedMs, replay, speed);
        this.isPlaying.value = replay.timeMs < this.run.span.toMs;
      });
      this.entryWindow.follow(replay.timeMs);
    }
    if (replay.bufferedUntilMs - replay.timeMs < BUFFER_VIEWING_MS * speed) this.#acknowledge();
  }

  #targetMs(): number {
    return this.soughtMs.value ?? Math.floor(this.timeMs.value);
  }

  #acknowledge(): void {
    this.#askForNext?.();
    this.#askForNext = null;
  }

  #start(replay: Replay): void {
    const soughtMs = this.soughtMs.value;
    this.#awaitsState = false;
    this.replay.value = replay;
    this.#show(replay);
    this.entryWindow.moveTo(replay.timeMs);
    if (soughtMs === null) return;

    this.lookupShow.jump(replay, this.isPlaying.value ? this.speed.value : 0);
    if (soughtMs === replay.timeMs) this.soughtMs.value = null;
    else this.resume();
  }

  #show(replay: Replay): void {
    this.timeMs.value = replay.timeMs;
    this.latestHandoffs.value = replay.latestHandoffs;
    this.ways.value = replay.ways;
    this.downSatellites.value = replay.downSatellites;
  }
}
