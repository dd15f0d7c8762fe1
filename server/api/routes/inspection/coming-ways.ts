// One sub-chord's ways to the sky from a time on, found by index without reading the whole run.
import type { StoredRecording } from '../../../store/stored-recording.ts';
import type { Way } from '../../stream/ways.ts';
import { historiesOf } from './histories.ts';

export interface WayStretch extends Way {
  readonly fromMs: number;
  /** Null if it lasts to the run's end. */
  toMs: number | null;
}

/** Reads the state at one time, and notes when anything that it has read next changes. */
class Reading {
  changesAtMs = Number.POSITIVE_INFINITY;
  readonly #recording: StoredRecording;
  readonly #timeMs: number;

  constructor(recording: StoredRecording, timeMs: number) {
    this.#recording = recording;
    this.#timeMs = timeMs;
  }

  wayOf(subChord: string): Way {
    const direct = this.#directWayOf(subChord);
    const host = direct.way === 'outage' ? this.#hostOf(subChord, 'relays') : null;
    if (host === null) return direct;
    return { way: 'relayed', host, satelliteId: this.#directWayOf(host).satelliteId };
  }

  #directWayOf(subChord: string): Way {
    const satelliteId = this.#servingOf(subChord);
    if (satelliteId !== null) return { way: 'served', host: null, satelliteId };

    const host = this.#hostOf(subChord, 'merges');
    if (host === null) return { way: 'outage', host, satelliteId };
    return { way: 'merged', host, satelliteId: this.#servingOf(host) };
  }

  #servingOf(subChord: string): number | null {
    const { handoffs, span } = this.#recording;
    const later = { fromMs: this.#timeMs + 1, toMs: span.toMs };
    this.#note(handoffs.page({ subChord, span: later, limit: 1 }).items.at(0));
    return handoffs.servingAt(subChord, this.#timeMs);
  }

  #hostOf(subChord: string, kind: 'merges' | 'relays'): string | null {
    const changes = historiesOf(this.#recording)[kind].of(subChord);
    const pastCount = changes.countUntil(this.#timeMs);
    this.#note(changes.items.at(pastCount));
    return pastCount > 0 ? changes.items[pastCount - 1].host : null;
  }

  #note(change: { readonly timeMs: number } | undefined): void {
    if (change) this.changesAtMs = Math.min(this.changesAtMs, change.timeMs);
  }
}

function isSame(first: Way, second: Way): boolean {
  return (['way', 'host', 'satelliteId'] as const).every((key) => first[key] === second[key]);
}

/** The first is the way at `fromMs`, cut to begin then. */
export function comingWays(
  recording: StoredRecording,
  subChord: string,
  fromMs: number,
  count: number,
): WayStretch[] {
  const stretches: WayStretch[] = [];
  for (let timeMs = fromMs; Number.isFinite(timeMs); ) {
    const reading = new Reading(recording, timeMs);
    const way = reading.wayOf(subChord);
    const last = stretches.at(-1);

    if (!last || !isSame(last, way)) {
      if (last) last.toMs = timeMs;
      if (stretches.length === count) break;
      stretches.push({ ...way, fromMs: timeMs, toMs: null });
    }
    timeMs = reading.changesAtMs;
  }
  return stretches;
}
