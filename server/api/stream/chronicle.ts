import type { Recording } from '../../store/recording.ts';
import type { Handoff, RunEvent } from '../../twin/run-result.ts';
import { Conditions } from '../conditions.ts';
import { Derived } from './derived.ts';
import { type HealthChange, healthChangesOf } from './health.ts';
import { readInPieces } from './pieces.ts';
import { Timeline } from './timeline.ts';
import type { Steps } from './turns.ts';
import { groundWaysOf, interleave, type WayChange, wayChangesOf } from './ways.ts';

/** What happens in a run, held in memory for the stream and the routes to search. */
export interface Chronicle {
  readonly handoffs: Timeline<Handoff>;
  /** All but writes. */
  readonly events: Timeline<RunEvent>;
  /** Those two together. */
  readonly entries: Timeline<Handoff | RunEvent>;
  readonly ways: Timeline<WayChange>;
  readonly health: Timeline<HealthChange>;
}

export const CHRONICLE = new Derived(readChronicle);

export function conditionsAt(recording: Recording, timeMs: number): Conditions {
  const conditions = new Conditions();
  for (const event of CHRONICLE.of(recording).events.between(-Infinity, timeMs)) {
    conditions.apply(event);
  }
  return conditions;
}

function* readChronicle(recording: Recording): Steps<Chronicle> {
  const { span, scenario } = recording;
  const subChords = scenario.subChords.map(({ name }) => name);
  const handoffs: Handoff[] = [];
  const events: RunEvent[] = [];
  const entries = yield* readInPieces(span, (piece) => {
    const newHandoffs = recording.handoffsIn(piece);
    const newEvents = recording.eventsIn(piece).filter(({ kind }) => kind !== 'write');
    for (const handoff of newHandoffs) handoffs.push(handoff);
    for (const event of newEvents) events.push(event);
    return interleave(newHandoffs, newEvents);
  });

  const ways =
    recording.elementSets.length === 0
      ? groundWaysOf(subChords, span.fromMs)
      : yield* wayChangesOf(entries, subChords, span.fromMs);

  return {
    handoffs: new Timeline(handoffs),
    events: new Timeline(events),
    entries: new Timeline(entries),
    ways: new Timeline(ways),
    health: new Timeline(healthChangesOf(events)),
  };
}
