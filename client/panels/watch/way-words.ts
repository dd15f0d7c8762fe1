import type { WayEvent } from '../../../server/api/stream/protocol.ts';
import { SECOND_MS } from '../../../server/common/time.ts';

type WayKind = WayEvent['way'];

/** What it is called when a sub-chord goes from one way to the sky to another. */
export function nameChange(from: WayKind, to: WayKind): string {
  if (to === 'outage') return 'Outage';
  if (from === 'outage') return 'Outage ends';
  if (from === to) return from === 'served' ? 'Handoff' : 'New link';
  if (to === 'merged') return 'Merge';
  if (from === 'merged') return 'Split';
  return to === 'relayed' ? 'Relay' : 'Relay ends';
}

/** For a narrow column. It rounds up, so that it never stands at zero before its event. */
export function shortCountdownOf(durationMs: number): string {
  const seconds = Math.ceil(durationMs / SECOND_MS);
  if (seconds < 100) return `${seconds} s`;

  const minutes = seconds / 60;
  if (minutes < 10) return `${minutes.toFixed(1)} min`;
  return minutes < 100 ? `${Math.ceil(minutes)} min` : `${(minutes / 60).toFixed(1)} h`;
}
