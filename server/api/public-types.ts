// The API's JSON as plain types, which the package exports. Times are ISO 8601, in UTC.
// This file imports nothing, so that whoever uses the package needs no other package's types.

/** A satellite's id in decimal, or a gateway such as `Cairo#3`. */
export type Address = string;

/** The lowest usable elevation: one all round, or points by azimuth, joined by lines. */
export type Mask =
  number | readonly { readonly azimuthDeg: number; readonly elevationDeg: number }[];

/** One stay of a satellite above a site's mask. */
export interface Pass {
  readonly satelliteId: number;
  readonly rise: string;
  readonly peak: string;
  readonly set: string;
  readonly peakElevationDeg: number;
  readonly riseAzimuthDeg: number;
  readonly setAzimuthDeg: number;
  /** Under way at the span's start, and cut to it. */
  readonly clippedStart: boolean;
  readonly clippedEnd: boolean;
}

export interface Handoff {
  /** The moment from which `to` serves. */
  readonly time: string;
  readonly subChord: string;
  readonly kind: 'acquire' | 'handoff' | 'loss';
  readonly from: number | null;
  readonly to: number | null;
  /** SHA-1 of `to`. */
  readonly chordId: string | null;
  readonly reason:
    | 'start'
    | 'risen'
    | 'setting'
    | 'decayed'
    | 'higher'
    | 'split'
    | 'failure'
    | 'blocked'
    | 'uplink-failure'
    | 'no-coverage'
    | 'no-slot';
  readonly messages: number;
  readonly keysMoved: number;
}

export interface Gap {
  readonly subChord: string;
  readonly from: string;
  readonly to: string;
  readonly durationS: number;
  /** How much of it the sub-chord was neither merged nor relayed. */
  readonly outageS: number;
  /** Of the loss with which it begins, if any. */
  readonly reason: Handoff['reason'] | null;
  readonly clippedStart: boolean;
  readonly clippedEnd: boolean;
}

export interface Lookup {
  /** Counts from 1 in order of start. */
  readonly id: number;
  readonly time: string;
  /** Where it started. */
  readonly subChord: string;
  readonly origin: Address;
  readonly key: string;
  readonly outcome: 'found' | 'missing' | 'failed';
  /** Why it failed or is missing. */
  readonly reason: string | null;
  /** What was found; for a sensor, its gateway. */
  readonly value: string | null;
  readonly latencyMs: number;
  /** The round trip of the shortest physical path. */
  readonly directMs: number | null;
  readonly hopCount: number;
}

export interface Hop {
  readonly from: Address;
  readonly to: Address;
  /** The ring; null is the main chord. */
  readonly subChord: string | null;
  readonly reason: string;
  /** Counted from the lookup's start. */
  readonly sentAfterMs: number;
  readonly delayMs: number;
  /** The satellites that relayed it, without its two ends. */
  readonly via: readonly number[];
}

export interface LookupTrace extends Lookup {
  /** Every satellite on the shortest physical path, from the origin's to the home's. */
  readonly directVia: readonly number[] | null;
  /** The sub-chord in which it was found. */
  readonly home: string | null;
  readonly hops: readonly Hop[];
}

interface FaultEvent {
  readonly time: string;
  readonly kind: 'fault' | 'recovery';
  readonly fault:
    | 'satellite'
    | 'plane'
    | 'share'
    | 'laser'
    | 'gateway'
    | 'message-loss'
    | 'blocked-site';
  /** For a laser link, its two ends. */
  readonly satelliteIds: readonly number[];
  readonly subChord: string | null;
  readonly gateway: Address | null;
  /** The share of messages that is lost. */
  readonly lossShare: number | null;
  /** Until the ring that it hit was right again. */
  readonly stabilizeS: number | null;
}

interface MergeEvent {
  readonly time: string;
  readonly kind: 'merge' | 'split';
  readonly subChord: string;
  /** The sub-chord whose ring it joins or leaves. */
  readonly host: string;
  readonly satelliteId: number;
  readonly reason: 'no-slot' | 'own-satellite' | 'no-common-satellite' | 'too-large';
  readonly messages: number;
}

interface RelayEvent {
  readonly time: string;
  readonly kind: 'relay';
  readonly subChord: string;
  /** Through which it reaches the sky; null when that ends. */
  readonly host: string | null;
}

interface WriteEvent {
  readonly time: string;
  readonly kind: 'write';
  readonly subChord: string;
  readonly origin: Address;
  readonly operation: 'insert' | 'update' | 'delete' | 'attach' | 'move' | 'detach';
  readonly key: string;
  readonly value: string | null;
  /** `waiting` was still queued at the run's end. */
  readonly outcome: 'acknowledged' | 'missing' | 'refused' | 'failed' | 'waiting';
  readonly reason: string | null;
  readonly latencyMs: number | null;
}

interface DecayEvent {
  readonly time: string;
  readonly kind: 'decay';
  readonly satelliteId: number;
}

interface ElectionEvent {
  readonly time: string;
  readonly kind: 'election';
  readonly subChord: string;
  /** It has the site's only radio from now on. */
  readonly gateway: Address;
  readonly formerGateway: Address;
  /** From when the former one failed or left. */
  readonly latencyMs: number;
  readonly messages: number;
}

export type RunEvent =
  FaultEvent | MergeEvent | RelayEvent | WriteEvent | DecayEvent | ElectionEvent;
