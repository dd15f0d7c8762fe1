import { decodeFrame } from '../../server/api/stream/frame-codec.ts';
import type {
  Events,
  HandoffEvent,
  HealthEvent,
  LookupEvent,
  RingEvent,
  Segment,
  WayEvent,
} from '../../server/api/stream/protocol.ts';
import { FrameBuffer } from './frame-buffer.ts';

/** Takes the events up to and including a time off the front of a queue. */
function takeDue<Event extends { time: string }>(queue: Event[], timeMs: number): Event[] {
  const notDue = queue.findIndex((event) => Date.parse(event.time) > timeMs);
  return queue.splice(0, notDue < 0 ? queue.length : notDue);
}

function withLatest<Event extends { subChord: string }>(
  latest: ReadonlyMap<string, Event>,
  events: readonly Event[],
): ReadonlyMap<string, Event> {
  if (events.length === 0) return latest;
  return new Map([...latest, ...events.map((event) => [event.subChord, event] as const)]);
}

function withHealth(
  down: ReadonlySet<number>,
  events: readonly HealthEvent[],
): ReadonlySet<number> {
  if (events.length === 0) return down;

  const changed = new Set(down);
  for (const { satelliteIds, up } of events) {
    for (const id of satelliteIds) {
      if (up) changed.delete(id);
      else changed.add(id);
    }
  }
  return changed;
}

/** The segments of one watch, played forwards: the run's state now, and what is buffered ahead. */
export class Replay {
  timeMs: number;
  bufferedUntilMs: number;
  /** Each of these three is replaced when it changes, so that its identity tells of a change. */
  latestHandoffs: ReadonlyMap<string, HandoffEvent> = new Map();
  ways: ReadonlyMap<string, WayEvent> = new Map();
  downSatellites: ReadonlySet<number> = new Set();

  latestLookup: LookupEvent | null = null;
  /** Each node's successor. It is too large to replace, so `mainChordChanges` counts changes. */
  readonly mainChord = new Map<string, string>();
  mainChordChanges = 0;

  readonly #frames = new FrameBuffer();
  #handoffs: HandoffEvent[] = [];
  #ways: WayEvent[] = [];
  #health: HealthEvent[] = [];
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

    this.latestHandoffs = withLatest(this.latestHandoffs, takeDue(this.#handoffs, this.timeMs));
    this.ways = withLatest(this.ways, takeDue(this.#ways, this.timeMs));
    this.downSatellites = withHealth(this.downSatellites, takeDue(this.#health, this.timeMs));

    for (const { subChord, links } of takeDue(this.#rings, this.timeMs)) {
      if (subChord === null) this.#relink(links);
    }
    this.latestLookup = takeDue(this.#lookups, this.timeMs).at(-1) ?? this.latestLookup;
  }

  /** Fills in x, y and z of each satellite now. */
  readPositions(ecefKm: Float64Array): void {
    this.#frames.interpolate(this.timeMs, ecefKm);
  }

  #enqueue({ handoffs, ways, health, rings, lookups }: Events): void {
    this.#handoffs = this.#handoffs.concat(handoffs);
    this.#ways = this.#ways.concat(ways);
    this.#health = this.#health.concat(health);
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
