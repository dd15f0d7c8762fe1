// What gateways and satellites say to one another above Chord, to carry operations across rings.
import type { Answer, Message, Operation } from '../../chord/messages.ts';
import type { Address, RingName } from '../../chord/ring.ts';
import type { Signal } from '../systems/signal.ts';
import type { Schedule } from './directory.ts';

/** Sub-chords' names are never empty, so this cannot be one. */
export const MAIN_CHORD: RingName = '';

export type FailureReason =
  | 'outage'
  | 'remote-outage'
  | 'unreachable'
  | 'timeout'
  | 'too-few-replicas'
  | 'origin-failed'
  | 'queue-full';

export type Outcome =
  | { readonly kind: 'done'; readonly home: string; readonly value: string | null }
  /** The directory has no record of the key, or its home does not hold it. */
  | { readonly kind: 'missing'; readonly reason: 'unlisted' | 'absent' }
  | { readonly kind: 'failed'; readonly reason: FailureReason };

export type OnOutcome = (outcome: Outcome) => void;

export function failed(reason: FailureReason): Outcome {
  return { kind: 'failed', reason };
}

export function outcomeOf(home: string, answer: Answer | null): Outcome {
  if (!answer) return failed('timeout');
  if (answer.status === 'ok') return { kind: 'done', home, value: answer.value };
  return answer.status === 'absent' ? { kind: 'missing', reason: 'absent' } : failed(answer.status);
}

/** One step of a way between rings: to a node that is on this ring and on the next. */
export interface Leg {
  readonly ring: RingName;
  readonly to: Address;
}

export type Call =
  /** Carry the operation out on a ring that the receiver is on. */
  | { readonly kind: 'perform'; readonly ring: RingName; readonly operation: Operation }
  /** A gateway asks a satellite to take it to the key's home; with none, the directory knows. */
  | {
      readonly kind: 'uplink';
      readonly origin: string;
      readonly home: string | null;
      readonly operation: Operation;
    }
  /** That satellite asks the one that serves the home. Each tells the other its schedule. */
  | {
      readonly kind: 'visit';
      readonly home: string;
      readonly operation: Operation;
      readonly schedule: Schedule | null;
    };

export interface Reply {
  readonly outcome: Outcome;
  readonly schedule?: Schedule;
}

/** What needs no reply. */
export type Note =
  /** The schedules that a satellite has gathered, for the next to serve the same sub-chord. */
  | { readonly kind: 'handover'; readonly schedules: readonly Schedule[] }
  /** The finger-table policy's search, on its way along the main chord. */
  | { readonly kind: 'scout'; readonly route: readonly Address[] }
  | { readonly kind: 'signal'; readonly from: Address; readonly signal: Signal };

export interface CallMessage {
  readonly ring: RingName;
  readonly from: Address;
  readonly callId: number;
  readonly traceId: number | null;
  readonly call: Call;
  /** If there are any, the receiver only passes the call on. */
  readonly furtherLegs: readonly Leg[];
}

export type OverlayMessage =
  | Message
  | CallMessage
  | { readonly ring: RingName; readonly callId: number; readonly reply: Reply }
  | { readonly ring: RingName; readonly note: Note };
