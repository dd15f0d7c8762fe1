// A handoff as the API and the command line both show it.
import { z } from 'zod';
import { chordIdOf } from '../common/chord-id.ts';
import { HANDOFF_REASONS } from '../twin/handoff/reasons.ts';
import { HANDOFF_KINDS, type Handoff } from '../twin/run-result.ts';
import { chordIdField, satelliteIdField, timeField } from './fields.ts';
import { formatListedTime } from './listed-time.ts';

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

const MOST_KEPT_IDS = 200_000;
const chordIds = new Map<number, string>();

/** Hashing would be much of the work of a page of handoffs. */
function keptChordIdOf(satelliteId: number): string {
  const kept = chordIds.get(satelliteId);
  if (kept !== undefined) return kept;

  if (chordIds.size === MOST_KEPT_IDS) chordIds.clear();
  const chordId = chordIdOf(satelliteId);
  chordIds.set(satelliteId, chordId);
  return chordId;
}

export function handoffView(handoff: Handoff): z.output<typeof handoffViewSchema> {
  const { timeMs, subChord, kind, from, to, reason, messages, keysMoved } = handoff;
  const chordId = to === null ? null : keptChordIdOf(to);
  return {
    time: formatListedTime(timeMs),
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
