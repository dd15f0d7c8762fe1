// What a run is made from and what it leaves behind. Wherever a ring is named by `subChord`, null
// stands for the main chord.
import type { Address } from '../chord/ring.ts';
import type { PassTable } from '../coverage/pass-table.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { HandoffReason, MergeReason } from './handoff/reasons.ts';
import type { Volume } from './journal/shelf.ts';
import type { Scenario } from './scenario.ts';
import type { Verb } from './schema/traffic.ts';

/** A run is a pure function of this. */
export interface RunInput {
  readonly scenario: Scenario;
  /** The satellites that take part, already selected, one set each, in order of id. */
  readonly elementSets: readonly ElementSet[];
}

/** A node's address is a satellite's id in decimal, or a gateway's such as `Cairo#3`. */
export type { Address };

export interface Gateway {
  readonly address: Address;
  readonly subChord: string;
}

export const HANDOFF_KINDS = ['acquire', 'handoff', 'loss'] as const;

export interface Handoff {
  /** The moment from which `to` serves, in whole milliseconds. */
  readonly timeMs: number;
  readonly subChord: string;
  readonly kind: (typeof HANDOFF_KINDS)[number];
  readonly from: number | null;
  readonly to: number | null;
  readonly reason: HandoffReason;
  readonly messages: number;
  readonly keysMoved: number;
}

/** From this moment a node has this successor on a ring. Null: it is no longer on that ring. */
export interface RingLink {
  readonly timeMs: number;
  readonly subChord: string | null;
  readonly node: Address;
  readonly successor: Address | null;
}

/** One message of a lookup, from one overlay node to the next. */
export interface Hop {
  readonly from: Address;
  readonly to: Address;
  readonly subChord: string | null;
  /** A short code for why the message went there, such as `finger` or `reply`. */
  readonly reason: string;
  /** When it was sent, counted from the lookup's start. */
  readonly sentAfterMs: number;
  readonly delayMs: number;
  /** The satellites that relayed it, in order, without its two ends. */
  readonly via: readonly number[];
}

export const LOOKUP_OUTCOMES = ['found', 'missing', 'failed'] as const;

export interface Lookup {
  /** Counts from 1 in order of start. */
  readonly id: number;
  /** The start, in whole milliseconds. */
  readonly timeMs: number;
  readonly subChord: string;
  readonly origin: Address;
  readonly key: string;
  readonly outcome: (typeof LOOKUP_OUTCOMES)[number];
  /** Why it failed or is missing, as a short code such as `outage`. */
  readonly reason: string | null;
  /** What was found. For a sensor, that is its gateway. */
  readonly value: string | null;
  readonly latencyMs: number;
  /** The round trip of the shortest physical path to the key's home, if it was found. */
  readonly directMs: number | null;
  /** Every satellite on that path, from the origin's to the home's. */
  readonly directVia: readonly number[] | null;
  /** The sub-chord in which it was found. */
  readonly home: string | null;
  readonly hops: readonly Hop[];
}

export const FAULT_KINDS = [
  'satellite',
  'plane',
  'share',
  'laser',
  'gateway',
  'message-loss',
  'blocked-site',
] as const;

/** What a fault hit. Only the fields that suit its kind are filled. */
export interface FaultTarget {
  readonly fault: (typeof FAULT_KINDS)[number];
  /** Those that failed; for a laser link, its two ends. */
  readonly satelliteIds: readonly number[];
  readonly subChord: string | null;
  readonly gateway: Address | null;
  readonly lossShare: number | null;
}

export interface FaultEvent extends FaultTarget {
  readonly kind: 'fault' | 'recovery';
  /** Until the ring that it hit was right again. Null if it never was, or is not timed. */
  readonly stabilizeS: number | null;
}

/** Lost messages disturb a ring for as long as they go on, so only their end is timed. */
export function isTimed({ kind, fault }: Pick<FaultEvent, 'kind' | 'fault'>): boolean {
  return kind === 'recovery' || fault !== 'message-loss';
}

/** A sub-chord with no satellite of its own joins, or leaves, the ring of one that has. */
export interface MergeEvent {
  readonly kind: 'merge' | 'split';
  readonly subChord: string;
  readonly host: string;
  readonly satelliteId: number;
  readonly reason: MergeReason;
  readonly messages: number;
}

/** A sub-chord begins to reach the sky through shared gateways or, with no host, ceases to. */
export interface RelayEvent {
  readonly kind: 'relay';
  readonly subChord: string;
  readonly host: string | null;
}

export const WRITE_OUTCOMES = ['acknowledged', 'missing', 'refused', 'failed', 'waiting'] as const;

/** A write of the scenario's script. `waiting` was still queued at the run's end. */
export interface WriteEvent {
  readonly kind: 'write';
  readonly subChord: string;
  readonly origin: Address;
  readonly operation: Exclude<Verb, 'lookup'>;
  readonly key: string;
  readonly value: string | null;
  readonly outcome: (typeof WRITE_OUTCOMES)[number];
  readonly reason: string | null;
  /** With any time in the queue; null while it waits. */
  readonly latencyMs: number | null;
}

export interface DecayEvent {
  readonly kind: 'decay';
  readonly satelliteId: number;
}

/** Another gateway has taken over a site's only radio. */
export interface ElectionEvent {
  readonly kind: 'election';
  readonly subChord: string;
  readonly gateway: Address;
  /** The one that had it. */
  readonly formerGateway: Address;
  /** From when that one failed or left. */
  readonly latencyMs: number;
  readonly messages: number;
}

export type EventDetails =
  FaultEvent | MergeEvent | RelayEvent | WriteEvent | DecayEvent | ElectionEvent;

/** Whatever happens besides handoffs and lookups, at a whole millisecond. */
export type RunEvent = { readonly timeMs: number } & EventDetails;

/** Messages are those that arrived, without acknowledgements and repeats. */
export interface SatelliteLoad {
  readonly satelliteId: number;
  readonly sent: number;
  readonly received: number;
  /** Passed on between others, over its lasers or radios. */
  readonly relayed: number;
  /** Summed over the sub-chords that it served. */
  readonly servedS: number;
  /** The copies of directory records that it holds at the end. */
  readonly records: number;
}

/** By name, which ends in its unit. Null where there was nothing to measure. */
export type Figures = Readonly<Record<string, number | null>>;

export interface SubChordSummary {
  readonly name: string;
  /** The share of the run in which a satellite served it. */
  readonly coveredFraction: number;
  /** The share in which it had any way to the sky: served, merged or through shared gateways. */
  readonly connectedFraction: number;
  /** Counts the kind `handoff` only. */
  readonly handoffs: number;
  /** The stretches with no way to the sky. */
  readonly outages: number;
  readonly merges: number;
  /** Only for one with node classes, a LoRa or mobile network, or a single uplink. */
  readonly figures?: Figures | undefined;
}

export interface RunSummary {
  /** A hash of the run's events. */
  readonly digest: string;
  readonly subChords: readonly SubChordSummary[];
  /** The means and the stretch are over the lookups that were found, and null if none was. */
  readonly lookups: {
    readonly total: number;
    readonly found: number;
    readonly meanHops: number | null;
    readonly meanLatencyMs: number | null;
    readonly stretch: number | null;
    /** All those that were not found, counted by reason. */
    readonly failures: Readonly<Record<string, number>>;
  };
  /** All writes by outcome, the sensors' own included. `queued` counts those that had to wait. */
  readonly writes: Readonly<Record<WriteEvent['outcome'] | 'total' | 'queued', number>>;
  readonly keys: {
    /** Keys with an acknowledged write. */
    readonly acknowledged: number;
    /** Of those, how many have no copy of it left at the end. */
    readonly lost: number;
    /** Those that survive, but that the directory has no record of any more. */
    readonly unlisted: number;
    /** Copies that went from node to node in sub-chords, by handoffs and repairs. */
    readonly moved: number;
  };
  /** Over faults and recoveries alike. The times are null if no ring stabilized. */
  readonly stabilization: {
    readonly events: number;
    readonly unfinished: number;
    readonly meanS: number | null;
    readonly longestS: number | null;
  };
  /** Every transmission, acknowledgements and repeats included. */
  readonly messages: number;
  /** Of the messages that a satellite sent, received or relayed. */
  readonly load: {
    readonly meanMessages: number;
    readonly mostMessages: number;
    /** Null in a run with no satellites. */
    readonly busiestSatelliteId: number | null;
  };
}

/** Every list of events is in time order. */
export interface RunResult {
  /** One table for each sub-chord, in the scenario's order. */
  readonly passes: readonly PassTable[];
  readonly gateways: readonly Gateway[];
  readonly handoffs: readonly Handoff[];
  /** Opens with every node's successor at the start. */
  readonly ringLinks: readonly RingLink[];
  readonly lookups: readonly Lookup[];
  readonly events: readonly RunEvent[];
  /** In order of id. */
  readonly loads: readonly SatelliteLoad[];
  /** Every node's tables and keys, and all else that a lookup depends on, through the run. */
  readonly journal: readonly Volume[];
  readonly summary: RunSummary;
  /** What the user should know before trusting the numbers. */
  readonly warnings: readonly string[];
}
