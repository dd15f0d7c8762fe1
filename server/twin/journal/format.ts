// What the journal's shelves are called and what they hold. Nodes and rings go by their numbers in
// the codebook, and times are counted from the run's start.
import type { Leg } from '../overlay/calls.ts';

export const MAIN_CHORD_NUMBER = -1;
/** The main chord is spread over this many shelves, so that one node is quick to read. */
const MAIN_CHORD_SHELVES = 64;

/** Its one subject has the addresses in the order of their numbers, and any special identities. */
export const INDEX_SHELF = 'index';
export const INDEX = { addresses: 0, identities: 1 };
/** It has a subject each for the failed satellites, the failed laser links and the share lost. */
export const NETWORK_SHELF = 'network';
export const NETWORK = { satellites: 0, links: 1, loss: 2 };
/** The subject, on a sub-chord's shelf of tables, that is its site. */
export const SITE = -1;
/** For a shelf or a subject that needs no more. */
export const ONLY = 0;

/** A node's fields are its fingers, by level, and those of `NodeFields`. */
export function tablesShelf(ring: number, node: number): string {
  return `tables/${partOf(ring, node)}`;
}

/** A node's fields are the names of the keys that it holds. */
export function copiesShelf(ring: number, node: number): string {
  return `copies/${partOf(ring, node)}`;
}

/** It counts in versions, not in milliseconds. */
export function schedulesShelf(ring: number): string {
  return `schedules/${ring}`;
}

function partOf(ring: number, node: number): string {
  return ring === MAIN_CHORD_NUMBER ? `main/${node % MAIN_CHORD_SHELVES}` : String(ring);
}

/** A node's number; for a temporary node, −1 minus it. */
export type PeerCode = number;
/** A pair stands for so many codes in a row. */
export type PeersCode = (PeerCode | [first: PeerCode, count: number])[];
/** Null is never. */
export type TimeCode = number | null;
export type MembershipCode = [ring: number, until: TimeCode];

export const STANDING = { stores: 1, joining: 2, awaitsKeys: 4 };

export type FingerCode = [
  peer: PeerCode,
  /** Its row of the chord table. Unless it is listed, the finger is on this ring for good. */
  memberships: MembershipCode[],
  /** Only on a ring that routes by them. A number stands for so many that follow `peer`. */
  successors?: PeersCode | number,
];

export interface NodeFields {
  /** The sum of those of `STANDING` that hold, and the nodes before this one. */
  behind: [standing: number, predecessor: PeerCode | null, storersBehind: PeersCode];
  ahead: PeersCode;
  /** Those that it has given up on. Only on a ring that routes by its fingers' successors. */
  silent: PeersCode;
  // The rest are on the shelf of a node's own ring only: the main chord, or a gateway's sub-chord.
  /** In the order that it joined them. */
  rings: number[];
  charges: [ring: number, version: number, wayDown: readonly Leg[]][];
  cached: [ring: number, version: number][];
}

export interface SiteFields {
  radio: [
    serving: number | null,
    blocked: 0 | 1,
    linked: number[],
    heirs: [former: number, heir: number, until: TimeCode][],
    /** Only where one gateway has the radio. */
    uplink?: string,
  ];
  /** `breaks` counts the changes of way that have ended the calls under way. */
  way: [satelliteId: number | null, up: readonly Leg[] | null, breaks: number];
}

/** Below zero, since a node's fingers have the others. */
export const FIELD_NUMBERS: Readonly<Record<keyof NodeFields | keyof SiteFields, number>> = {
  behind: -1,
  ahead: -2,
  silent: -3,
  rings: -4,
  charges: -5,
  cached: -6,
  radio: -7,
  way: -8,
};

/** The record of a schedule has no value here: its version names it on the shelf of schedules. */
export type CopyCode = [version: number, value?: string | null];
export type TurnCode = [satelliteId: number, from: TimeCode, to: TimeCode];
