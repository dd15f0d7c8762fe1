// Turns recorded events into those of the stream.

import type { Lookup, RingLink } from '../../twin/run-result.ts';
import { formatListedTime } from '../listed-time.ts';
import type { HealthChange } from './health.ts';
import type { HealthEvent, LookupEvent, RingEvent, WayEvent } from './protocol.ts';
import type { WayChange } from './ways.ts';

export function wayEventOf({ timeMs, next, ...way }: WayChange): WayEvent {
  return {
    time: formatListedTime(timeMs),
    ...way,
    next: next && { time: formatListedTime(next.timeMs), way: next.way },
  };
}

export function healthEventOf({ timeMs, ...change }: HealthChange): HealthEvent {
  return { time: formatListedTime(timeMs), ...change };
}

export function lookupEventOf({ timeMs, ...lookup }: Lookup): LookupEvent {
  return { time: formatListedTime(timeMs), ...lookup };
}

/** Joins neighbours that share a time and a ring, which keeps a ring of thousands small. */
export function ringEventsOf(ringLinks: readonly RingLink[]): RingEvent[] {
  const events: RingEvent[] = [];
  let lastTimeMs = Number.NaN;

  for (const { timeMs, subChord, node, successor } of ringLinks) {
    const last = events.at(-1);
    if (last && timeMs === lastTimeMs && subChord === last.subChord) {
      last.links.push([node, successor]);
    } else {
      // Rounding up gives the first whole millisecond at which a seek finds the link.
      events.push({
        time: formatListedTime(Math.ceil(timeMs)),
        subChord,
        links: [[node, successor]],
      });
    }
    lastTimeMs = timeMs;
  }
  return events;
}
