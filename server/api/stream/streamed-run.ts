import { setTimeout } from 'node:timers/promises';
import { formatTime, MINUTE_MS } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import type { Handoff, Lookup, RunEvent } from '../../twin/run-result.ts';
import { eventView } from '../event-view.ts';
import { handoffView } from '../handoff-view.ts';
import { CHRONICLE, type Chronicle } from './chronicle.ts';
import { describeRun } from './description.ts';
import { healthEventOf, lookupEventOf, ringEventsOf, wayEventOf } from './events.ts';
import { wholeRingOf } from './frame-codec.ts';
import { Frames } from './frames.ts';
import { downAfter } from './health.ts';
import { readInPieces } from './pieces.ts';
import type { Entry, Events, NearbyEntries, RunDescription } from './protocol.ts';
import { RingStates, ringLinksBetween } from './ring-states.ts';
import type { Timeline } from './timeline.ts';
import type { Steps } from './turns.ts';
import type { WayChange } from './ways.ts';

const NEARBY_ENTRIES = 40;

/** A recording made ready for viewers, who all share it. Its times are whole milliseconds. */
export class StreamedRun {
  readonly recording: Recording;
  readonly description: RunDescription;
  readonly frames: Frames;
  readonly #chronicle: Chronicle;
  readonly #rings: RingStates;

  static *prepare(recording: Recording): Steps<StreamedRun> {
    const chronicle = yield* CHRONICLE.inSteps(recording);
    const description = yield* describeRun(recording, chronicle.ways.items);
    yield;
    return new StreamedRun(recording, chronicle, description);
  }

  private constructor(recording: Recording, chronicle: Chronicle, description: RunDescription) {
    this.recording = recording;
    this.description = description;
    this.frames = new Frames(recording.elementSets);
    this.#chronicle = chronicle;

    this.#rings = new RingStates(recording, wholeRingOf(this.description.satellites));
    // If it fails, states are read from the recording, and a viewer is told of any failure there.
    this.#rings.survey(() => setTimeout(0, null, { ref: false })).catch(() => {});
  }

  /** The events that still hold at this time. */
  *stateAt(timeMs: number): Steps<Events> {
    const time = formatTime(timeMs);
    const down = downAfter(this.#chronicle.health.between(-Infinity, timeMs));
    return {
      handoffs: this.#latestOfEachSubChord(this.#chronicle.handoffs, timeMs).map(handoffView),
      ways: this.#latestOfEachSubChord(this.#chronicle.ways, timeMs).map(wayEventOf),
      health: down.length > 0 ? [{ time, satelliteIds: down, up: false }] : [],
      rings: yield* this.#rings.at(timeMs),
      lookups: this.#latestLookup(timeMs).map(lookupEventOf),
    };
  }

  /** What turns the state at `afterMs` into the state at `untilMs`. */
  *eventsBetween(afterMs: number, untilMs: number): Steps<Events> {
    const { recording } = this;
    const span = { fromMs: afterMs + 1, toMs: untilMs + 1 };
    return {
      handoffs: yield* readInPieces(span, (piece) => recording.handoffsIn(piece).map(handoffView)),
      ways: this.#chronicle.ways.between(afterMs, untilMs).map(wayEventOf),
      health: this.#chronicle.health.between(afterMs, untilMs).map(healthEventOf),
      rings: ringEventsOf(yield* ringLinksBetween(recording, afterMs, untilMs)),
      lookups: yield* readInPieces(span, (piece) => recording.lookupsIn(piece).map(lookupEventOf)),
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
