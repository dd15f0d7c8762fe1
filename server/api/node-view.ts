// A node's tables at one time, as the API shows them.
import { z } from 'zod';
import { chordIdOf } from '../common/chord-id.ts';
import { formatTime } from '../common/time.ts';
import type { RingTables } from '../twin/moment/node-tables.ts';
import { addressField, chordIdField, timeField } from './fields.ts';

const peerSchema = z.object({ address: addressField, chordId: chordIdField });

const fingerSchema = peerSchema.extend({
  level: z.int().describe('It is the first node at least 2^level ahead'),
  subChords: z.array(z.string()).describe('The chord table: the sub-chords that it is on'),
});

const seatSchema = z.object({
  subChord: z.string().nullable().describe('The ring; null is the main chord'),
  stores: z.boolean().describe('False for a temporary node, which holds no keys'),
  joining: z.boolean().describe('It has yet to find its place, or to be handed its keys'),
  predecessor: peerSchema.nullable(),
  successors: z.array(peerSchema),
  fingers: z.array(fingerSchema).describe('The distinct ones, clockwise'),
  keyCount: z.int(),
  keys: z
    .array(z.object({ key: z.string(), value: z.string(), owner: z.boolean() }))
    .describe('The first 100 of those that it holds, as owner or as replica'),
});

export const nodeViewSchema = peerSchema.extend({
  time: timeField,
  up: z.boolean(),
  rings: z.array(seatSchema).describe('The main chord first; none while the node is down'),
});

export type NodeView = z.output<typeof nodeViewSchema>;

export function nodeView(address: string, timeMs: number, tables: readonly RingTables[]): NodeView {
  const rings = tables.map((ring) => ({
    ...ring,
    predecessor: ring.predecessor === null ? null : peerView(ring.predecessor),
    successors: ring.successors.map(peerView),
    fingers: ring.fingers.map((finger) => ({ ...peerView(finger.address), ...finger })),
    keys: ring.keys.map(({ key, value, isOwner }) => ({ key, value, owner: isOwner })),
  }));
  return { ...peerView(address), time: formatTime(timeMs), up: rings.length > 0, rings };
}

function peerView(address: string): z.output<typeof peerSchema> {
  return { address, chordId: chordIdOf(address) };
}
