// Everything that one Chord node can say to another.
import type { Id } from './identifiers.ts';
import type { Address, Peer, RingName } from './ring.ts';

export interface Key {
  readonly name: string;
  readonly id: Id;
}

/** Of two copies of a key, the higher version wins. A deleted key stays, with a null value. */
export interface Entry {
  readonly key: Key;
  readonly value: string | null;
  readonly version: number;
  /** When its holders drop it, unless it has been written again. */
  readonly untilMs?: number;
}

export type Operation =
  | { readonly kind: 'read'; readonly key: Key }
  | ({ readonly kind: 'write'; readonly onlyIfPresent: boolean } & Entry);

export interface Request {
  readonly id: number;
  readonly requester: Address;
  readonly operation: Operation;
  readonly traceId: number | null;
}

export interface Answer {
  /** `ok` acknowledges a write. One that reached too few nodes may yet take effect. */
  readonly status: 'ok' | 'absent' | 'too-few-replicas';
  /** What a read found. */
  readonly value: string | null;
  /** The first node that stored a write. */
  readonly owner?: Address;
}

/** A node is on this ring. One that knows when it will leave says so, and is spared saying it then. */
export interface Membership {
  readonly ring: RingName;
  readonly untilMs: number;
}

/** What a node tells those who watch it, when they start to and whenever it changes. */
export interface Profile {
  readonly predecessor: Peer | null;
  readonly successors: readonly Peer[];
  readonly memberships: readonly Membership[];
}

/** The rings that a profile puts its node on at a time: a row of the chord table. */
export function ringsIn({ memberships }: Profile, nowMs: number): RingName[] {
  return memberships.filter(({ untilMs }) => nowMs < untilMs).map(({ ring }) => ring);
}

/** What to do on reaching the last node before a place on the ring. */
export type Errand =
  | { readonly kind: 'find'; readonly asker: Peer }
  | { readonly kind: 'suspect'; readonly peer: Peer }
  | { readonly kind: 'alert'; readonly upTo: Id };

export type ErrandBody = {
  readonly kind: 'errand';
  readonly target: Id;
  readonly errand: Errand;
};

export type LeaveBody = {
  readonly kind: 'leave';
  readonly profile: Profile;
  readonly storersBehind: readonly Peer[];
  readonly entries: readonly Entry[];
};

export type UpkeepBody =
  | { readonly kind: 'watch' | 'unwatch' | 'ping' }
  /** "You may have missed something, or been given up on: check all you know." */
  | { readonly kind: 'recheck' }
  | { readonly kind: 'profile'; readonly profile: Profile }
  /** "I take you for my successor." The storing nodes from the sender backwards come with it. */
  | { readonly kind: 'notify'; readonly storers: readonly Peer[] }
  | { readonly kind: 'found'; readonly peers: readonly Peer[] }
  | ErrandBody
  | LeaveBody;

export type SyncBody = {
  readonly kind: 'sync';
  readonly entries: readonly Entry[];
  /** Asks in return for the entries from this place up to the sender. */
  readonly wantedFrom: Id | null;
  /** The receiver now has all the keys that the sender held for it. */
  readonly complete: boolean;
};

export type RequestBody = {
  readonly kind: 'request';
  readonly request: Request;
  /** The sender takes the receiver for the key's owner. */
  readonly arrived: boolean;
};

export type ReplicateBody = {
  readonly kind: 'replicate';
  readonly request: Request;
  readonly entry: Entry;
  readonly holders: readonly Address[];
};

export type MemberBody = UpkeepBody | SyncBody | RequestBody | ReplicateBody;

/** A search's progress round one ring. */
export interface SearchLeg {
  readonly ring: RingName;
  readonly entry: Peer;
  /** The cache node: where the walk round this ring goes on when a side ring has been tried. */
  readonly cache: Address;
}

/** Where a search carries its operation out. By default, on each ring until one has the key. */
export interface SearchScope {
  /** On this ring alone. */
  readonly home?: RingName;
  /** On every ring that has the key. */
  readonly everyCopy?: boolean;
}

export interface Search {
  readonly id: number;
  readonly origin: Address;
  readonly operation: Operation;
  readonly traceId: number | null;
  readonly passedRings: readonly RingName[];
  /** Nodes that a chord table named as shared, and that the search has been sent to. */
  readonly triedNodes: readonly Address[];
  readonly legs: readonly SearchLeg[];
  readonly scope: SearchScope;
  /** The first, while a search for every copy goes on. */
  readonly finding: Finding | null;
}

export interface Finding {
  readonly ring: RingName;
  readonly answer: Answer;
}

export type SearchBody =
  | { readonly kind: 'search'; readonly search: Search; readonly walking: boolean }
  | {
      readonly kind: 'search-result';
      readonly search: Search;
      readonly finding: Finding | null;
      /** The nodes still to pass on the way back, the origin first. */
      readonly wayBack: readonly Address[];
    };

export type Body =
  | MemberBody
  | SearchBody
  | { readonly kind: 'answer'; readonly requestId: number; readonly answer: Answer }
  /** "I am not on that ring." */
  | { readonly kind: 'bounce'; readonly body: MemberBody };

export interface Message {
  readonly ring: RingName;
  readonly from: Peer;
  /** Messages can overtake one another; this tells which was sent last. */
  readonly stamp: number;
  readonly body: Body;
}
