// A run's state at one time. Every change can be undone, which is how it plays backwards.
import type {
  Events,
  HandoffEvent,
  HealthEvent,
  LookupEvent,
  RingEvent,
  WayEvent,
} from '../../server/api/stream/protocol.ts';

export type Ring = ReadonlyMap<string, string>;
export type Undo = () => void;

export interface Change {
  readonly timeMs: number;
  apply(): Undo;
}

function all(undos: readonly Undo[]): Undo {
  return (): void => {
    for (const undo of undos.toReversed()) undo();
  };
}

/** A map whose readers get a copy, which is the same object until the map changes. */
class Tracked<Key, Value, Copy> {
  readonly #values = new Map<Key, Value>();
  readonly #copyOf: (values: ReadonlyMap<Key, Value>) => Copy;
  #copy: Copy | null = null;

  constructor(copyOf: (values: ReadonlyMap<Key, Value>) => Copy) {
    this.#copyOf = copyOf;
  }

  get copy(): Copy {
    this.#copy ??= this.#copyOf(this.#values);
    return this.#copy;
  }

  get(key: Key): Value | undefined {
    return this.#values.get(key);
  }

  /** Undefined removes the key. */
  set(key: Key, value: Value | undefined): Undo {
    const before = this.#values.get(key);
    if (value === undefined) this.#values.delete(key);
    else this.#values.set(key, value);
    this.#copy = null;
    return () => void this.set(key, before);
  }
}

function bySubChord<Value>(): Tracked<string, Value, ReadonlyMap<string, Value>> {
  return new Tracked((values) => new Map(values));
}

/** A ring is copied when it is read, and not for each of the many changes between two frames. */
type TrackedRing = Tracked<string, string, Ring>;

function copyRings(rings: ReadonlyMap<string, TrackedRing>): ReadonlyMap<string, Ring> {
  const copies = Array.from(rings, ([subChord, { copy }]) => [subChord, copy] as const);
  return new Map(copies.filter(([, ring]) => ring.size > 0));
}

export class RunState {
  readonly handoffs = bySubChord<HandoffEvent>();
  readonly ways = bySubChord<WayEvent>();
  readonly subChordRings = new Tracked(copyRings);
  readonly down = new Tracked<number, true, ReadonlySet<number>>((ids) => new Set(ids.keys()));
  latestLookup: LookupEvent | null = null;
  readonly mainChord: Map<string, string>;
  mainChordChanges = 0;

  /** @param wholeRing The main chord before any change. */
  constructor(wholeRing: Ring) {
    this.mainChord = new Map(wholeRing);
  }

  /** In time order, and not yet applied. */
  changesOf({ handoffs, ways, health, rings, lookups }: Events): Change[] {
    const changes = <Event extends { time: string }>(
      events: readonly Event[],
      apply: (event: Event) => Undo,
    ): Change[] =>
      events.map((event) => ({ timeMs: Date.parse(event.time), apply: () => apply(event) }));

    return [
      ...changes(handoffs, (handoff) => this.handoffs.set(handoff.subChord, handoff)),
      ...changes(ways, (way) => this.ways.set(way.subChord, way)),
      ...changes(health, (event) => this.#setHealth(event)),
      ...changes(rings, (event) => this.#relink(event)),
      ...changes(lookups, (lookup) => this.#setLookup(lookup)),
    ].sort((first, second) => first.timeMs - second.timeMs);
  }

  /** Takes in a segment's `state`. */
  load(state: Events): Undo {
    return all(this.changesOf(state).map((change) => change.apply()));
  }

  #setHealth({ satelliteIds, up }: HealthEvent): Undo {
    return all(satelliteIds.map((id) => this.down.set(id, up ? undefined : true)));
  }

  #setLookup(lookup: LookupEvent | null): Undo {
    const before = this.latestLookup;
    this.latestLookup = lookup;
    return () => void this.#setLookup(before);
  }

  #relink({ subChord, links }: RingEvent): Undo {
    if (subChord === null) return all(links.map((link) => this.#relinkMainChord(...link)));

    const ring: TrackedRing =
      this.subChordRings.get(subChord) ?? new Tracked((values): Ring => new Map(values));
    const undos = links.map(([node, successor]) => ring.set(node, successor ?? undefined));
    return all([this.subChordRings.set(subChord, ring), ...undos]);
  }

  #relinkMainChord(node: string, successor: string | null): Undo {
    const before = this.mainChord.get(node) ?? null;
    if (successor === null) this.mainChord.delete(node);
    else this.mainChord.set(node, successor);
    this.mainChordChanges += 1;
    return () => void this.#relinkMainChord(node, before);
  }
}
