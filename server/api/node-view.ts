// A node's tables at one time, as the API shows them.
import { z } from 'zod';
import { formatTime } from '../common/time.ts';
import type { Recording } from '../store/recording.ts';
import type { RingTables } from '../twin/moment/node-tables.ts';
import { parseGateway } from '../twin/names.ts';
import { addressField, chordIdField, timeField } from './fields.ts';
import { SYSTEMS, systemNameOf } from './ground-systems.ts';
import { uplinkAt } from './stream/uplinks.ts';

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
  system: z.enum(SYSTEMS).nullable().describe("That of a gateway's own sub-chord"),
  label: z.string().nullable().describe('Its MAC address or its class, if it has one'),
  uplink: addressField
    .nullable()
    .describe("The gateway that has its site's link to the sky, where only one has"),
  rings: z.array(seatSchema).describe('The main chord first; none while the node is down'),
});

export type NodeView = z.output<typeof nodeViewSchema>;

export function nodeView(
  recording: Recording,
  address: string,
  timeMs: number,
  tables: readonly RingTables[],
): NodeView {
  const { identities, scenario } = recording;
  const peerView = (peer: string): z.output<typeof peerSchema> => ({
    address: peer,
    chordId: identities.chordIdOf(peer),
  });
  const rings = tables.map((ring) => ({
    ...ring,
    predecessor: ring.predecessor === null ? null : peerView(ring.predecessor),
    successors: ring.successors.map(peerView),
    fingers: ring.fingers.map((finger) => ({ ...peerView(finger.address), ...finger })),
    keys: ring.keys.map(({ key, value, isOwner }) => ({ key, value, owner: isOwner })),
  }));

  const owner = parseGateway(address)?.subChord;
  const site = scenario.subChords.find(({ name }) => name === owner);
  return {
    ...peerView(address),
    time: formatTime(timeMs),
    up: rings.length > 0,
    system: site ? systemNameOf(site) : null,
    label: identities.labelOf(address),
    uplink: site ? uplinkAt(recording, site.name, timeMs) : null,
    rings,
  };
}
