// A handoff as the API and the command line both show it.
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { chordIdOf } from '../common/chord-id.ts';
import { formatTime } from '../common/time.ts';
import { HANDOFF_REASONS } from '../twin/handoff/reasons.ts';
import { HANDOFF_KINDS, type Handoff } from '../twin/run-result.ts';
import { chordIdField, satelliteIdField, timeField } from './fields.ts';

export const handoffViewSchema = z.object({
  time: timeField.describe('The moment from which `to` serves'),
  subChord: z.string(),
  kind: z.enum(HANDOFF_KINDS),
  from: satelliteIdField.nullable(),
  to: satelliteIdField.nullable(),
  chordId: chordIdField.nullable().describe('SHA-1 of `to`'),
  reason: z.enum(HANDOFF_REASONS),
  messages: z.int(),
  keysMoved: z.int(),
});

/** Hashing would be much of the work of a page of handoffs. */
const chordIds = new LRUCache<number, string>({
  max: 50_000,
  memoMethod: (satelliteId) => chordIdOf(satelliteId),
});

export function handoffView(handoff: Handoff): z.output<typeof handoffViewSchema> {
  const { timeMs, subChord, kind, from, to, reason, messages, keysMoved } = handoff;
  const chordId = to === null ? null : chordIds.memo(to);
  return {
    time: formatTime(timeMs),
    subChord,
    kind,
    from,
    to,
    chordId,
    reason,
    messages,
    keysMoved,
  };
}
