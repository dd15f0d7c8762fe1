import type { TimeSpan } from '../../../common/time.ts';
import type { DecayEvent, ElectionEvent, FaultEvent, RunEvent } from '../../../twin/run-result.ts';
import type { Timeline } from '../../stream/timeline.ts';
import { cellEndMs } from './lane.ts';

export type Mishap = RunEvent & (FaultEvent | DecayEvent | ElectionEvent);

/** The first event of a cell, and how many the cell holds. */
export interface Mark {
  readonly event: Mishap;
  readonly count: number;
}

export function isMishap(event: RunEvent): event is Mishap {
  return event.kind === 'decay' || event.kind === 'election' || 'fault' in event;
}

export function marksIn(
  events: Timeline<Mishap>,
  { fromMs, toMs }: TimeSpan,
  runSpan: TimeSpan,
  resolutionMs: number,
): Mark[] {
  const marks: Mark[] = [];
  const last = events.countUntil(toMs - 1);

  for (let first = events.countUntil(fromMs - 1); first < last; ) {
    const event = events.items[first];
    const end = Math.min(
      events.countUntil(cellEndMs(event.timeMs, runSpan, resolutionMs) - 1),
      last,
    );
    marks.push({ event, count: end - first });
    first = end;
  }
  return marks;
}
