import type { Recording } from '../../store/recording.ts';
import type { Handoff, RunEvent } from '../../twin/run-result.ts';
import { Conditions } from '../conditions.ts';
import { type HealthChange, healthChangesOf } from './health.ts';
import { Timeline } from './timeline.ts';
import { interleave, type WayChange, wayChangesOf } from './ways.ts';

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

const chronicles = new WeakMap<Recording, Chronicle>();

/** It is read once, and kept for as long as the recording is. */
export function chronicleOf(recording: Recording): Chronicle {
  const chronicle = chronicles.get(recording) ?? readChronicle(recording);
  chronicles.set(recording, chronicle);
  return chronicle;
}

export function conditionsAt(recording: Recording, timeMs: number): Conditions {
  const conditions = new Conditions();
  for (const event of chronicleOf(recording).events.between(-Infinity, timeMs)) {
    conditions.apply(event);
  }
  return conditions;
}

function readChronicle(recording: Recording): Chronicle {
  const { span, scenario } = recording;
  const subChords = scenario.subChords.map(({ name }) => name);
  const handoffs = recording.handoffsIn(span);
  const events = recording.eventsIn(span).filter(({ kind }) => kind !== 'write');
  const entries = interleave(handoffs, events);

  return {
    handoffs: new Timeline(handoffs),
    events: new Timeline(events),
    entries: new Timeline(entries),
    ways: new Timeline(wayChangesOf(entries, subChords, span.fromMs)),
    health: new Timeline(healthChangesOf(events)),
  };
}
