import { batch, computed, signal } from '@preact/signals';
import type { HandoffEvent, Problem, Segment, WayEvent } from '../../server/api/stream/protocol.ts';
import { SECOND_MS, type TimeSpan } from '../../server/common/time.ts';
import { EntryWindow } from './entry-window.ts';
import { Feed } from './feed.ts';
import { LookupShow } from './lookup-show.ts';
import type { Direction, Replay } from './replay.ts';
import type { Run } from './run.ts';
import type { Ring } from './run-state.ts';
import type { StreamSocket } from './socket.ts';

export const SPEEDS = [1, 10, 60, 300, 1000];
const READINGS_PER_VIEWING_SECOND = 4;
const SPAN_VIEWING_MS = 25 * SECOND_MS;
const NEAR_ENOUGH = 1.7;
/** Further than this from the wall clock, as after a sleep, following it takes a seek. */
const LARGEST_DRIFT_MS = 10 * SECOND_MS;

/** One of the usual speeds, if that comes near enough to the wanted viewing time. */
function speedToShow(durationMs: number): number {
  const speed = Math.max(Math.round(durationMs / SPAN_VIEWING_MS), 1);
  const usual = SPEEDS.find((each) => Math.max(each / speed, speed / each) <= NEAR_ENOUGH);
  return usual ?? Math.min(speed, Math.max(...SPEEDS));
}

/** This viewer's clock, and the run's state at its time. */
export class Player {
  readonly run: Run;
  readonly entryWindow: EntryWindow;
  readonly lookupShow = new LookupShow();

  /** The time on show, in whole milliseconds. */
  readonly timeMs = signal(0);
  /** The same, for panels, which need not be redrawn on every frame. */
  readonly wholeSecondMs = computed(() => Math.floor(this.timeMs.value / SECOND_MS) * SECOND_MS);
  /** The time for figures that are read: exact while paused, and slow enough to read while playing. */
  readonly readableMs = computed(() => {
    return this.#inStepsOf(SECOND_MS * Math.ceil(this.speed.value / READINGS_PER_VIEWING_SECOND));
  });
  /** The time to ask the API about: the exact one while paused, and seldom new while playing. */
  readonly askingMs = computed(() => this.#inStepsOf(SECOND_MS * this.speed.value));
  /** Where the clock is going, until the server has sent the state there. */
  readonly soughtMs = signal<number | null>(null);
  readonly speed = signal(1);
  readonly direction = signal<Direction>(1);
  readonly isPlaying = signal(true);
  /** Whether it follows the wall clock. */
  readonly isLive = signal(false);

  readonly replay = signal<Replay | null>(null);
  readonly latestHandoffs = signal<ReadonlyMap<string, HandoffEvent>>(new Map());
  readonly ways = signal<ReadonlyMap<string, WayEvent>>(new Map());
  readonly downSatellites = signal<ReadonlySet<number>>(new Set());
  /** Each node's successor, by sub-chord. */
  readonly subChordRings = signal<ReadonlyMap<string, Ring>>(new Map());

  readonly #feed: Feed;
  /** The end of the span that is being played. */
  #pauseAtMs: number | null = null;
  /** What rounding has left over from the last tick. */
  #owedMs = 0;

  constructor(socket: StreamSocket, run: Run, report: (problem: Problem) => void) {
    this.run = run;
    this.#feed = new Feed(socket, run, report);
    this.entryWindow = new EntryWindow(socket, run.description.id, report);

    const { time, speed } = run.description.opening;
    this.soughtMs.value = Date.parse(time);
    this.speed.value = speed;
  }

  /** Where the clock is, or is going. Reading it subscribes to nothing. */
  get targetMs(): number {
    return this.soughtMs.peek() ?? this.timeMs.peek();
  }

  /** Whether it has asked the server for a state that has yet to come. */
  get isWaiting(): boolean {
    return this.#feed.isWaiting;
  }

  /** From the end that it is heading for, it starts again at the other. */
  play(direction = this.direction.peek()): void {
    const { fromMs, toMs } = this.run.span;
    const [startMs, endMs] = direction > 0 ? [fromMs, toMs] : [toMs, fromMs];

    batch(() => {
      this.isPlaying.value = true;
      this.setDirection(direction);
      if (this.targetMs === endMs) this.seek(startMs);
    });
  }

  pause(): void {
    if (!this.isPlaying.peek()) return;
    batch(() => {
      this.isPlaying.value = false;
      this.isLive.value = false;
    });

    // A pause shows what a seek to the same time would.
    const { replay } = this.#feed;
    if (!replay) return;
    this.entryWindow.moveTo(this.timeMs.peek());
    this.lookupShow.jump(replay, 0);
  }

  togglePlay(): void {
    if (this.isPlaying.peek()) this.pause();
    else this.play();
  }

  setSpeed(speed: number): void {
    this.isLive.value = false;
    if (speed === this.speed.peek()) return;
    this.speed.value = speed;
    this.resume();
  }

  setDirection(direction: Direction): void {
    if (direction === this.direction.peek()) return;
    this.isLive.value = false;
    this.#pauseAtMs = null;
    this.direction.value = direction;
    this.resume();
  }

  seek(timeMs: number): void {
    this.isLive.value = false;
    this.#pauseAtMs = null;
    this.soughtMs.value = this.#within(timeMs);
    // One seek at a time lets a dragged scrubber show each state that it is sent.
    if (!this.isWaiting) this.resume();
  }

  /** Plays it forwards, at a speed that suits its length, and pauses at its end. */
  playSpan({ fromMs, toMs }: TimeSpan): void {
    this.#playFrom(fromMs, speedToShow(toMs - fromMs));
    this.#pauseAtMs = this.#within(Math.max(fromMs, toMs));
  }

  /** Does nothing unless the run covers now. */
  followWallClock(): void {
    if (!this.run.covers(Date.now())) return;
    this.#playFrom(Date.now(), 1);
    this.isLive.value = true;
  }

  /** Has the server stream from where the clock is, or is going. */
  resume(): void {
    this.#feed.watch(this.targetMs, this.speed.peek(), this.direction.peek());
  }

  close(): void {
    this.#feed.close();
  }

  receive(segment: Segment, askForNext: () => void): void {
    const replay = this.#feed.receive(segment, askForNext);
    if (replay) batch(() => this.#start(replay));
  }

  /** @param elapsedMs Real time since the last call. */
  tick(elapsedMs: number): void {
    const { replay } = this.#feed;
    if (!replay || !this.isPlaying.peek()) return;

    const { fromMs, toMs } = this.run.span;
    if (
      this.isLive.peek() &&
      Math.abs(this.#within(Date.now()) - replay.timeMs) > LARGEST_DRIFT_MS
    ) {
      this.#playFrom(Date.now(), 1);
      this.isLive.value = true;
      return;
    }

    const endMs = replay.direction > 0 ? (this.#pauseAtMs ?? toMs) : fromMs;
    const nearer = replay.direction > 0 ? Math.min : Math.max;
    replay.advanceTo(nearer(this.#timeAfter(elapsedMs, replay), endMs));
    batch(() => {
      this.#show(replay);
      this.lookupShow.advance(elapsedMs, replay, this.speed.peek());
    });
    this.entryWindow.follow(replay.timeMs);
    this.#feed.topUp();

    if (replay.timeMs !== endMs) return;
    this.#pauseAtMs = null;
    this.pause();
  }

  #timeAfter(elapsedMs: number, { timeMs, direction }: Replay): number {
    if (this.isLive.peek()) return Date.now();

    const dueMs = elapsedMs * this.speed.peek() + this.#owedMs;
    const wholeMs = Math.round(dueMs);
    this.#owedMs = dueMs - wholeMs;
    return timeMs + direction * wholeMs;
  }

  #inStepsOf(stepMs: number): number {
    const timeMs = this.timeMs.value;
    return this.isPlaying.value ? timeMs - ((timeMs - this.run.span.fromMs) % stepMs) : timeMs;
  }

  #within(timeMs: number): number {
    const { fromMs, toMs } = this.run.span;
    return Math.min(Math.max(Math.floor(timeMs), fromMs), toMs);
  }

  #playFrom(timeMs: number, speed: number): void {
    this.#pauseAtMs = null;
    batch(() => {
      this.isLive.value = false;
      this.isPlaying.value = true;
      this.direction.value = 1;
      this.speed.value = speed;
      this.soughtMs.value = this.#within(timeMs);
    });
    this.resume();
  }

  #start(replay: Replay): void {
    const soughtMs = this.soughtMs.peek();
    this.replay.value = replay;
    this.#show(replay);
    this.entryWindow.moveTo(replay.timeMs);
    if (soughtMs === null) return;

    this.lookupShow.jump(replay, this.isPlaying.peek() ? this.speed.peek() : 0);
    if (soughtMs === replay.timeMs) this.soughtMs.value = null;
    else this.resume();
  }

  #show(replay: Replay): void {
    this.timeMs.value = replay.timeMs;
    this.latestHandoffs.value = replay.latestHandoffs;
    this.ways.value = replay.ways;
    this.downSatellites.value = replay.downSatellites;
    this.subChordRings.value = replay.subChordRings;
  }
}
