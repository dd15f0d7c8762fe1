// Each sub-chord's way to the sky over a run, read from its handoffs and events together.
import type { Handoff, RunEvent } from '../../twin/run-result.ts';
import { Conditions } from '../conditions.ts';
import type { Steps } from './turns.ts';

/** The best first. A run with no satellites has only the last, and no other run has it. */
export const WAYS = ['served', 'merged', 'relayed', 'outage', 'ground'] as const;

export interface Way {
  readonly way: (typeof WAYS)[number];
  /** The sub-chord that it is merged with or relayed through. */
  readonly host: string | null;
  /** Its own, or else its host's. */
  readonly satelliteId: number | null;
}

export interface WayChange extends Way {
  readonly timeMs: number;
  readonly subChord: string;
  /** The same sub-chord's following change. */
  next: WayChange | null;
}

const ENTRIES_PER_STEP = 500;
const OUTAGE: Way = { way: 'outage', host: null, satelliteId: null };

/** In time order, a handoff before an event of the same millisecond. */
export function interleave(
  handoffs: readonly Handoff[],
  events: readonly RunEvent[],
): (Handoff | RunEvent)[] {
  return [...handoffs, ...events].sort((first, second) => first.timeMs - second.timeMs);
}

/** With no satellites there is no sky to be cut off from, and nothing changes. */
export function groundWaysOf(subChords: readonly string[], timeMs: number): WayChange[] {
  return subChords.map((subChord) => ({ timeMs, subChord, ...OUTAGE, way: 'ground', next: null }));
}

/**
 * Opens with every sub-chord at the start. Only what holds once a millisecond is over counts, so a
 * loss that is followed at once by a merge is no outage.
 */
export function* wayChangesOf(
  entries: readonly (Handoff | RunEvent)[],
  subChords: readonly string[],
  startMs: number,
): Steps<WayChange[]> {
  const tracker = new WayTracker(subChords);
  let nowMs = startMs;
  for (const [index, entry] of entries.entries()) {
    if (index % ENTRIES_PER_STEP === 0) yield;
    if (entry.timeMs > nowMs) tracker.settle(nowMs);
    nowMs = entry.timeMs;
    tracker.apply(entry);
  }
  tracker.settle(nowMs);
  return tracker.changes;
}

class WayTracker {
  readonly changes: WayChange[] = [];
  readonly #conditions = new Conditions();
  readonly #serving = new Map<string, number | null>();
  readonly #latest = new Map<string, WayChange>();
  readonly #touched: Set<string>;

  constructor(subChords: readonly string[]) {
    this.#touched = new Set(subChords);
  }

  apply(entry: Handoff | RunEvent): void {
    if ('to' in entry) this.#serving.set(entry.subChord, entry.to);
    else this.#conditions.apply(entry);
    if ('subChord' in entry && entry.subChord !== null) this.#touched.add(entry.subChord);
  }

  settle(timeMs: number): void {
    // A guest's satellite changes with its host's, and no entry names the guest then.
    const { mergedWith, relayedThrough } = this.#conditions;
    for (const subChord of [...this.#touched, ...mergedWith.keys(), ...relayedThrough.keys()]) {
      const last = this.#latest.get(subChord);
      const way = this.#wayOf(subChord);
      if (last && isSame(last, way)) continue;

      const change = { timeMs, subChord, ...way, next: null };
      if (last) last.next = change;
      this.#latest.set(subChord, change);
      this.changes.push(change);
    }
    this.#touched.clear();
  }

  #wayOf(subChord: string): Way {
    const direct = this.#directWayOf(subChord);
    const host = this.#conditions.relayedThrough.get(subChord);
    if (direct !== OUTAGE || host === undefined) return direct;
    return { way: 'relayed', host, satelliteId: this.#directWayOf(host).satelliteId };
  }

  #directWayOf(subChord: string): Way {
    const satelliteId = this.#serving.get(subChord) ?? null;
    if (satelliteId !== null) return { way: 'served', host: null, satelliteId };

    const host = this.#conditions.mergedWith.get(subChord);
    if (host === undefined) return OUTAGE;
    return { way: 'merged', host, satelliteId: this.#serving.get(host) ?? null };
  }
}

function isSame(first: Way, second: Way): boolean {
  return (
    first.way === second.way &&
    first.host === second.host &&
    first.satelliteId === second.satelliteId
  );
}
