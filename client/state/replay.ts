import { decodeFrame } from '../../server/api/stream/frame-codec.ts';
import type {
  Events,
  HandoffEvent,
  LookupEvent,
  RingEvent,
  Segment,
} from '../../server/api/stream/protocol.ts';
import { FrameBuffer } from './frame-buffer.ts';

/** Takes the events up to and including a time off the front of a queue. */
function takeDue<Event extends { time: string }>(queue: Event[], timeMs: number): Event[] {
  const notDue = queue.findIndex((event) => Date.parse(event.time) > timeMs);
  return queue.splice(0, notDue < 0 ? queue.length : notDue);
}

/** The segments of one watch, played forwards: the run's state now, and what is buffered ahead. */
export class Replay {
  timeMs: number;
  bufferedUntilMs: number;
  /** By sub-chord. It is replaced when it changes, so that its identity tells of a change. */
  latestHandoffs: ReadonlyMap<string, HandoffEvent> = new Map();
  latestLookup: LookupEvent | null = null;
  /** Each node's successor. It is too large to replace, so `mainChordChanges` counts changes. */
  readonly mainChord = new Map<string, string>();
  mainChordChanges = 0;

  readonly #frames = new FrameBuffer();
  #handoffs: HandoffEvent[] = [];
  #rings: RingEvent[] = [];
  #lookups: LookupEvent[] = [];

  constructor(first: Segment) {
    this.timeMs = Date.parse(first.from);
    this.bufferedUntilMs = this.timeMs;
    this.append(first);
    this.advanceTo(this.timeMs);
  }

  append(segment: Segment): void {
    if (segment.state) this.#enqueue(segment.state);
    this.#enqueue(segment.events);
    for (const bytes of segment.frames) this.#frames.add(decodeFrame(bytes));
    this.bufferedUntilMs = Date.parse(segment.to);
  }

  /** Goes no further than the buffer does: a starved clock waits, and skips nothing. */
  advanceTo(wantedMs: number): void {
    this.timeMs = Math.min(wantedMs, this.bufferedUntilMs);
    this.#frames.advanceTo(this.timeMs);

    const handoffs = takeDue(this.#handoffs, this.timeMs);
    if (handoffs.length > 0) {
      const latest = new Map(this.latestHandoffs);
      for (const handoff of handoffs) latest.set(handoff.subChord, handoff);
      this.latestHandoffs = latest;
    }

    for (const { subChord, links } of takeDue(this.#rings, this.timeMs)) {
      if (subChord === null) this.#relink(links);
    }
    this.latestLookup = takeDue(this.#lookups, this.timeMs).at(-1) ?? this.latestLookup;
  }

  /** Fills in x, y and z of each satellite now. */
  readPositions(ecefKm: Float64Array): void {
    this.#frames.interpolate(this.timeMs, ecefKm);
  }

  #enqueue({ handoffs, rings, lookups }: Events): void {
    this.#handoffs = this.#handoffs.concat(handoffs);
    this.#rings = this.#rings.concat(rings);
    this.#lookups = this.#lookups.concat(lookups);
  }

  #relink(links: RingEvent['links']): void {
    for (const [node, successor] of links) {
      if (successor === null) this.mainChord.delete(node);
      else this.mainChord.set(node, successor);
    }
    this.mainChordChanges += 1;
  }
}
