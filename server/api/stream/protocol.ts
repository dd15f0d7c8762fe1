// What travels over the socket. Times are ISO 8601, and a null `subChord` is the main chord.
// The package exports these types, so they may rest on the public ones alone.
import type { Address, Handoff, LookupTrace, Mask, RunEvent } from '../public-types.ts';

export type HandoffEvent = Handoff;

export type LookupEvent = Omit<LookupTrace, 'hopCount'>;

/** The successors that change on one ring at one time. Null: the node has left the ring. */
export interface RingEvent {
  readonly time: string;
  readonly subChord: string | null;
  readonly links: [node: Address, successor: Address | null][];
}

/** How a sub-chord reaches the sky from this time on. */
export interface WayEvent {
  readonly time: string;
  readonly subChord: string;
  /** Always `ground` in a run with no satellites, and never in any other. */
  readonly way: 'served' | 'merged' | 'relayed' | 'outage' | 'ground';
  /** The sub-chord that it is merged with or relayed through. */
  readonly host: string | null;
  /** Its own, or else its host's. */
  readonly satelliteId: number | null;
  /** Its following change, if the run has one. */
  readonly next: { readonly time: string; readonly way: WayEvent['way'] } | null;
}

/** Satellites that are up, or down, from this time on. */
export interface HealthEvent {
  readonly time: string;
  readonly satelliteIds: readonly number[];
  readonly up: boolean;
}

/** Each list is in time order. */
export interface Events {
  readonly handoffs: readonly HandoffEvent[];
  readonly ways: readonly WayEvent[];
  readonly health: readonly HealthEvent[];
  readonly rings: readonly RingEvent[];
  readonly lookups: readonly LookupEvent[];
}

/** The next piece of a run. It starts where the last one ended or, backwards, ends where it began. */
export interface Segment {
  readonly watchId: number;
  readonly from: string;
  readonly to: string;
  /**
   * The events that still hold at `from`: the latest handoff and way of each sub-chord, the
   * satellites that are down, the latest lookup, every link of the sub-chords, and those of the main
   * chord that differ from the ring of all satellites. Forwards, only the first segment has it.
   */
  readonly state: Events | null;
  /** What happens after `from`, up to and including `to`. */
  readonly events: Events;
  /** Those not yet sent, of all from the last at or before `from` to the first at or after `to`. */
  readonly frames: readonly (ArrayBuffer | Uint8Array)[];
}

/** One life of a gateway. Those that are replaced or renewed have several: `Rome#3`, `Rome#3.2`. */
export interface NodeDescription {
  readonly address: Address;
  /** Its place on the ring. */
  readonly chordId: string;
  /** It routes but holds no keys. */
  readonly temporary: boolean;
  /** Its MAC address or its class, if it has one. */
  readonly label: string | null;
}

export interface SubChordDescription {
  readonly name: string;
  readonly latDeg: number;
  readonly lonDeg: number;
  readonly heightM: number;
  readonly maskDeg: Mask;
  /** Every life of each, in the order of their ring. Its links tell which are on it at a time. */
  readonly gateways: readonly Address[];
  /** The same, in full. Empty if it is wired: each then holds keys, at SHA-1 of its address. */
  readonly nodes: readonly NodeDescription[];
  readonly system: 'wired' | 'hybrid' | 'lora' | 'mobile';
  /** The sub-chords whose rings so many of its gateways, from the number `first`, are on too. */
  readonly sharesWith: readonly {
    readonly subChord: string;
    readonly gateways: number;
    readonly first: number;
  }[];
  /** Of a peer ring, in a run with no satellites. Otherwise null. */
  readonly ringId: string | null;
  /** The one gateway that has the link to the sky, from each time on. Empty if all share it. */
  readonly uplinks: readonly { readonly time: string; readonly gateway: Address }[];
}

export interface SatelliteDescription {
  readonly id: number;
  readonly name: string | null;
  /** Its place on the main chord. */
  readonly chordId: string;
}

export interface RunDescription {
  readonly id: number;
  readonly name: string;
  readonly digest: string;
  readonly from: string;
  readonly to: string;
  /** In the order of the frames. */
  readonly satellites: readonly SatelliteDescription[];
  /** What a satellite's `chordId` follows from: its number, or its plane and slot. */
  readonly identifiers: 'sha1' | 'location';
  readonly frameStepS: number;
  readonly subChords: readonly SubChordDescription[];
  /** Whether any sub-chord is ever merged or relayed. */
  readonly hasGuests: boolean;
  readonly warnings: readonly string[];
  /** The covered share of the sub-chords in each of many equal slices of the run. */
  readonly coveredFractions: readonly number[];
  /** The same for those that are served, merged or relayed. */
  readonly connectedFractions: readonly number[];
  /** A good place to start watching. */
  readonly opening: { readonly time: string; readonly speed: number };
}

/** A line of a run's log: a handoff, or any event but a write. */
export type Entry = (HandoffEvent | Exclude<RunEvent, { kind: 'write' }>) & {
  /** Whether its sub-chord is left with no way to the sky from this time on. */
  readonly beginsOutage: boolean;
};

export interface NearbyEntries {
  /** The last few up to and including the time. */
  readonly earlier: readonly Entry[];
  readonly later: readonly Entry[];
}

export interface Problem {
  readonly code: 'bad-request' | 'unknown-run' | 'no-run' | 'internal';
  readonly detail: string;
}

export type Answer<Result> = { readonly result: Result } | { readonly error: Problem };

type Reply<Result> = (answer: Answer<Result>) => void;

export interface DescribeRequest {
  /** By default the run of the served scenario. */
  readonly runId?: number | undefined;
}

export interface WatchRequest {
  readonly runId: number;
  readonly time: string;
  /** Above 0 and up to 1,000. */
  readonly speed: number;
  /** -1 plays backwards. */
  readonly direction?: 1 | -1 | undefined;
  /** Comes back in each segment, to tell it from those of an earlier watch. */
  readonly watchId?: number | undefined;
}

export interface NearbyRequest {
  readonly runId: number;
  readonly time: string;
}

export interface ViewerEvents {
  describe(request: DescribeRequest, reply: Reply<RunDescription>): void;
  watch(request: WatchRequest, reply: Reply<null>): void;
  nearby(request: NearbyRequest, reply: Reply<NearbyEntries>): void;
}

export interface ServerEvents {
  /** No other segment is sent, even for a new watch, until the viewer calls `next`. */
  segment(segment: Segment, next: () => void): void;
  /** An error for which there is no acknowledgement to carry it. */
  problem(problem: Problem): void;
}
