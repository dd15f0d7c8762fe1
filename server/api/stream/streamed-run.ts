import { setTimeout } from 'node:timers/promises';
import { formatTime, MINUTE_MS } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import type { Handoff, Lookup, RunEvent } from '../../twin/run-result.ts';
import { eventView } from '../event-view.ts';
import { handoffView } from '../handoff-view.ts';
import { type Chronicle, chronicleOf } from './chronicle.ts';
import { describeRun } from './description.ts';
import { healthEventOf, lookupEventOf, ringEventsOf, wayEventOf } from './events.ts';
import { wholeRingOf } from './frame-codec.ts';
import { Frames } from './frames.ts';
import { downAfter } from './health.ts';
import type { Entry, Events, NearbyEntries, RunDescription } from './protocol.ts';
import { RingStates, ringLinksBetween } from './ring-states.ts';
import type { Timeline } from './timeline.ts';
import type { WayChange } from './ways.ts';

const NEARBY_ENTRIES = 40;

/** A recording made ready for viewers, who all share it. Its times are whole milliseconds. */
export class StreamedRun {
  readonly recording: Recording;
  readonly description: RunDescription;
  readonly frames: Frames;
  readonly #chronicle: Chronicle;
  readonly #rings: RingStates;

  constructor(recording: Recording) {
    this.recording = recording;
    this.frames = new Frames(recording.elementSets);
    this.#chronicle = chronicleOf(recording);

    this.description = describeRun(recording, this.#chronicle.ways.items);
    this.#rings = new RingStates(recording, wholeRingOf(this.description.satellites));
    // If it fails, states are read from the recording, and a viewer is told of any failure there.
    this.#rings.survey(() => setTimeout(0, null, { ref: false })).catch(() => {});
  }

  /** The events that still hold at this time. */
  stateAt(timeMs: number): Events {
    const time = formatTime(timeMs);
    const down = downAfter(this.#chronicle.health.between(-Infinity, timeMs));
    return {
      handoffs: this.#latestOfEachSubChord(this.#chronicle.handoffs, timeMs).map(handoffView),
      ways: this.#latestOfEachSubChord(this.#chronicle.ways, timeMs).map(wayEventOf),
      health: down.length > 0 ? [{ time, satelliteIds: down, up: false }] : [],
      rings: this.#rings.at(timeMs),
      lookups: this.#latestLookup(timeMs).map(lookupEventOf),
    };
  }

  /** What turns the state at `afterMs` into the state at `untilMs`. */
  eventsBetween(afterMs: number, untilMs: number): Events {
    const span = { fromMs: afterMs + 1, toMs: untilMs + 1 };
    return {
      handoffs: this.recording.handoffsIn(span).map(handoffView),
      ways: this.#chronicle.ways.between(afterMs, untilMs).map(wayEventOf),
      health: this.#chronicle.health.between(afterMs, untilMs).map(healthEventOf),
      rings: ringEventsOf(ringLinksBetween(this.recording, afterMs, untilMs)),
      lookups: this.recording.lookupsIn(span).map(lookupEventOf),
    };
  }

  entriesNear(timeMs: number): NearbyEntries {
    const next = this.#chronicle.entries.countUntil(timeMs);
    const entriesIn = (start: number, end: number): Entry[] =>
      this.#chronicle.entries.items.slice(Math.max(0, start), end).flatMap((item) => {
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
    return this.#chronicle.ways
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
