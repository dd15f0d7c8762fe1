import { formatTime, MINUTE_MS } from '../../common/time.ts';
import { Ephemeris, hasPosition } from '../../orbit/ephemeris.ts';
import type { Recording } from '../../store/recording.ts';
import type { Handoff, Lookup } from '../../twin/run-result.ts';
import { handoffView } from '../handoff-view.ts';
import { describeRun } from './description.ts';
import { lookupEventOf, ringEventsOf } from './events.ts';
import { encodeFrame } from './frame-codec.ts';
import type { Events, NearbyHandoffs, RunDescription } from './protocol.ts';

const NEARBY_HANDOFFS = 40;

/** A recording made ready for viewers, who all share it. Its times are whole milliseconds. */
export class StreamedRun {
  readonly recording: Recording;
  readonly description: RunDescription;
  readonly #handoffs: readonly Handoff[];
  readonly #ephemeris: Ephemeris;

  constructor(recording: Recording) {
    this.recording = recording;
    this.#handoffs = recording.handoffsIn(recording.span);
    this.#ephemeris = new Ephemeris(recording.elementSets);
    this.description = describeRun(recording, this.#handoffs);
  }

  frameAt(timeMs: number): Uint8Array {
    const ecefKm = this.#ephemeris.ecefKmAt(timeMs);
    // A zero would be interpolated into a dive to the Earth's centre; a NaN cannot be.
    for (let index = 0; index < ecefKm.length / 3; index++) {
      if (!hasPosition(ecefKm, index)) ecefKm.fill(Number.NaN, 3 * index, 3 * index + 3);
    }
    return encodeFrame({ timeMs, ecefKm });
  }

  /** The events that still hold at this time. */
  stateAt(timeMs: number): Events {
    const ringLinks = this.recording.ringLinksAt(timeMs);
    const byRing = new Map<string | null, [string, string | null][]>();
    for (const { subChord, node, successor } of ringLinks) {
      const links = byRing.get(subChord) ?? [];
      links.push([node, successor]);
      byRing.set(subChord, links);
    }

    const time = formatTime(timeMs);
    return {
      handoffs: this.#latestHandoffs(timeMs).map(handoffView),
      rings: Array.from(byRing, ([subChord, links]) => ({ time, subChord, links })),
      lookups: this.#latestLookup(timeMs).map(lookupEventOf),
    };
  }

  /** What turns the state at `afterMs` into the state at `untilMs`. */
  eventsBetween(afterMs: number, untilMs: number): Events {
    const span = { fromMs: afterMs + 1, toMs: untilMs + 1 };
    // Ring links, unlike the others, change at fractions of a millisecond.
    const ringLinks = this.recording
      .ringLinksIn({ ...span, fromMs: afterMs })
      .filter(({ timeMs }) => timeMs > afterMs && timeMs <= untilMs);

    return {
      handoffs: this.recording.handoffsIn(span).map(handoffView),
      rings: ringEventsOf(ringLinks),
      lookups: this.recording.lookupsIn(span).map(lookupEventOf),
    };
  }

  handoffsNear(timeMs: number): NearbyHandoffs {
    const next = this.#handoffsUntil(timeMs);
    return {
      earlier: this.#handoffs.slice(Math.max(0, next - NEARBY_HANDOFFS), next).map(handoffView),
      later: this.#handoffs.slice(next, next + NEARBY_HANDOFFS).map(handoffView),
    };
  }

  #handoffsUntil(timeMs: number): number {
    return this.#handoffs.findLastIndex((handoff) => handoff.timeMs <= timeMs) + 1;
  }

  #latestHandoffs(timeMs: number): Handoff[] {
    const subChordCount = this.description.subChords.length;
    const latest = new Map<string, Handoff>();

    for (let row = this.#handoffsUntil(timeMs); row > 0 && latest.size < subChordCount; row--) {
      const handoff = this.#handoffs[row - 1];
      if (!latest.has(handoff.subChord)) latest.set(handoff.subChord, handoff);
    }
    return [...latest.values()].reverse();
  }

  /** One lookup or none. It looks back in growing steps, as a run may hold few or a million. */
  #latestLookup(timeMs: number): Lookup[] {
    let toMs = timeMs + 1;
    for (let stepMs = MINUTE_MS; toMs > this.recording.span.fromMs; stepMs *= 2) {
      const lookups = this.recording.lookupsIn({ fromMs: toMs - stepMs, toMs });
      if (lookups.length > 0) return lookups.slice(-1);
      toMs -= stepMs;
    }
    return [];
  }
}
