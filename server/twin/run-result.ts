// What a run is made from and what it leaves behind. Wherever a ring is named by `subChord`, null
// stands for the main chord.
import type { PassTable } from '../coverage/pass-table.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { Scenario } from './scenario.ts';

/** A run is a pure function of this. */
export interface RunInput {
  readonly scenario: Scenario;
  /** The satellites that take part, already selected, one set each, in order of id. */
  readonly elementSets: readonly ElementSet[];
}

/** A node's address is a satellite's id in decimal, or a gateway's such as `Cairo#3`. */
export type Address = string;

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
  /** A short code such as `setting`. */
  readonly reason: string;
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
  /** Why it failed, as a short code such as `outage`. */
  readonly reason: string | null;
  /** What was found. For a sensor, that is its gateway. */
  readonly value: string | null;
  readonly latencyMs: number;
  /** The round trip of the shortest physical path to the key's home, if it was found. */
  readonly directMs: number | null;
  readonly hops: readonly Hop[];
}

export interface SubChordSummary {
  readonly name: string;
  readonly coveredFraction: number;
  /** Counts the kind `handoff` only. */
  readonly handoffs: number;
  readonly outages: number;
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
  };
  readonly keys: { readonly acknowledged: number; readonly lost: number };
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
  readonly summary: RunSummary;
  /** What the user should know before trusting the numbers. */
  readonly warnings: readonly string[];
}
