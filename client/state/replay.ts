import { decodeFrame } from '../../server/api/stream/frame-codec.ts';
import type {
  HandoffEvent,
  LookupEvent,
  Segment,
  WayEvent,
} from '../../server/api/stream/protocol.ts';
import { FrameBuffer } from './frame-buffer.ts';
import { type Change, type Ring, RunState, type Undo } from './run-state.ts';

export type Direction = 1 | -1;

/** The segments of one watch: the run's state now, and what is buffered ahead of it. */
export class Replay {
  timeMs: number;
  /** How far the clock can go with the segments that have come. */
  bufferedUntilMs: number;
  readonly direction: Direction;

  readonly #state: RunState;
  readonly #frames = new FrameBuffer();
  readonly #waiting: Segment[] = [];

  /** Of the segment on show: where the clock leaves it, and its changes. */
  #exitMs = 0;
  #changes: readonly Change[] = [];
  /** One for each of those that has been applied. */
  #undos: Undo[] = [];
  #unload: Undo | null = null;

  constructor(first: Segment, direction: Direction, wholeRing: Ring) {
    this.direction = direction;
    this.#state = new RunState(wholeRing);
    this.timeMs = Date.parse(direction > 0 ? first.from : first.to);
    this.bufferedUntilMs = this.timeMs;

    this.#buffer(first);
    this.#enter(first);
    this.#settleAt(this.timeMs);
  }

  /** Each of these four is replaced when it changes, so that its identity tells of a change. */
  get latestHandoffs(): ReadonlyMap<string, HandoffEvent> {
    return this.#state.handoffs.copy;
  }

  get ways(): ReadonlyMap<string, WayEvent> {
    return this.#state.ways.copy;
  }

  get downSatellites(): ReadonlySet<number> {
    return this.#state.down.copy;
  }

  get subChordRings(): ReadonlyMap<string, Ring> {
    return this.#state.subChordRings.copy;
  }

  get latestLookup(): LookupEvent | null {
    return this.#state.latestLookup;
  }

  /** Each node's successor. It is too large to replace, so `mainChordChanges` counts changes. */
  get mainChord(): Ring {
    return this.#state.mainChord;
  }

  get mainChordChanges(): number {
    return this.#state.mainChordChanges;
  }

  append(segment: Segment): void {
    this.#buffer(segment);
    this.#waiting.push(segment);
  }

  /** Goes only in its own direction, and no further than the buffer: a starved clock waits. */
  advanceTo(wantedMs: number): void {
    const { direction } = this;
    const wayMs = Math.min(
      direction * (wantedMs - this.timeMs),
      direction * (this.bufferedUntilMs - this.timeMs),
    );
    if (wayMs <= 0) return;
    this.timeMs += direction * wayMs;

    while (direction * (this.timeMs - this.#exitMs) > 0) {
      this.#settleAt(this.#exitMs);
      this.#frames.forgetBehind(this.#exitMs, direction);
      this.#enter(this.#waiting.splice(0, 1)[0]);
    }
    this.#settleAt(this.timeMs);
  }

  /** Fills in x, y and z of each satellite now. */
  readPositions(ecefKm: Float64Array): void {
    this.#frames.interpolate(this.timeMs, ecefKm);
  }

  #exitOf({ from, to }: Segment): number {
    return Date.parse(this.direction > 0 ? to : from);
  }

  #buffer(segment: Segment): void {
    this.#frames.add(segment.frames.map(decodeFrame));
    this.bufferedUntilMs = this.#exitOf(segment);
  }

  /** Leaves the state at the segment's `from`. */
  #enter(segment: Segment): void {
    if (segment.state) {
      this.#unload?.();
      this.#unload = this.#state.load(segment.state);
    }
    this.#changes = this.#state.changesOf(segment.events);
    this.#undos = [];
    this.#exitMs = this.#exitOf(segment);
  }

  #settleAt(timeMs: number): void {
    const [changes, undos] = [this.#changes, this.#undos];
    while (undos.length < changes.length && changes[undos.length].timeMs <= timeMs) {
      undos.push(changes[undos.length].apply());
    }
    while (undos.length > 0 && changes[undos.length - 1].timeMs > timeMs) undos.pop()?.();
  }
}
