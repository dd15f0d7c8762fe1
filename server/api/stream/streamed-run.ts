import { formatTime, MINUTE_MS } from '../../common/time.ts';
import { Ephemeris, hasPosition } from '../../orbit/ephemeris.ts';
import type { Recording } from '../../store/recording.ts';
import type { Handoff, Lookup, RunEvent } from '../../twin/run-result.ts';
import { eventView } from '../event-view.ts';
import { handoffView } from '../handoff-view.ts';
import { describeRun } from './description.ts';
import { healthEventOf, lookupEventOf, ringEventsOf, wayEventOf } from './events.ts';
import { encodeFrame } from './frame-codec.ts';
import { downAfter, type HealthChange, healthChangesOf } from './health.ts';
import type { Entry, Events, NearbyEntries, RunDescription } from './protocol.ts';
import { Timeline } from './timeline.ts';
import { interleave, type WayChange, wayChangesOf } from './ways.ts';

const NEARBY_ENTRIES = 40;

/** A recording made ready for viewers, who all share it. Its times are whole milliseconds. */
export class StreamedRun {
  readonly recording: Recording;
  readonly description: RunDescription;
  readonly #handoffs: Timeline<Handoff>;
  readonly #entries: Timeline<Handoff | RunEvent>;
  readonly #ways: Timeline<WayChange>;
  readonly #health: Timeline<HealthChange>;
  readonly #ephemeris: Ephemeris;

  constructor(recording: Recording) {
    const { span, scenario } = recording;
    const subChords = scenario.subChords.map(({ name }) => name);
    const events = recording.eventsIn(span).filter(({ kind }) => kind !== 'write');

    this.recording = recording;
    this.#handoffs = new Timeline(recording.handoffsIn(span));
    this.#entries = new Timeline(interleave(this.#handoffs.items, events));
    this.#ways = new Timeline(wayChangesOf(this.#entries.items, subChords, span.fromMs));
    this.#health = new Timeline(healthChangesOf(events));
    this.#ephemeris = new Ephemeris(recording.elementSets);
    this.description = describeRun(recording, this.#ways.items, this.#health.items);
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
    const down = downAfter(this.#health.between(-Infinity, timeMs));
    return {
      handoffs: this.#latestOfEachSubChord(this.#handoffs, timeMs).map(handoffView),
      ways: this.#latestOfEachSubChord(this.#ways, timeMs).map(wayEventOf),
      health: down.length > 0 ? [{ time, satelliteIds: down, up: false }] : [],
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
      ways: this.#ways.between(afterMs, untilMs).map(wayEventOf),
      health: this.#health.between(afterMs, untilMs).map(healthEventOf),
      rings: ringEventsOf(ringLinks),
      lookups: this.recording.lookupsIn(span).map(lookupEventOf),
    };
  }

  entriesNear(timeMs: number): NearbyEntries {
    const next = this.#entries.countUntil(timeMs);
    const entriesIn = (start: number, end: number): Entry[] =>
      this.#entries.items.slice(Math.max(0, start), end).flatMap((item) => {
        const view = 'to' in item ? handoffView(item) : eventView(item);
        return view.kind === 'write' ? [] : { ...view, beginsOutage: this.#beginsOutage(item) };
      });

    return {
      earlier: entriesIn(next - NEARBY_ENTRIES, next),
      later: entriesIn(next, next + NEARBY_ENTRIES),
    };
  }

  #beginsOutage(item: Handoff | RunEvent): boolean {
    const name = 'subChord' in item ? item.subChord : null;
    return this.#ways
      .between(item.timeMs - 1, item.timeMs)
      .some(({ subChord, way }) => subChord === name && way === 'outage');
  }

  #latestOfEachSubChord<Item extends Handoff | WayChange>(
    timeline: Timeline<Item>,
    timeMs: number,
  ): Item[] {
    return timeline.latest(timeMs, ({ subChord }) => subChord, this.description.subChords.length);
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
