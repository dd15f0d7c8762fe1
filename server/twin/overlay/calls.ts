// What gateways and satellites say to one another above Chord, to carry lookups across rings.
import type { Answer, Message, Operation } from '../../chord/messages.ts';
import type { Address, RingName } from '../../chord/ring.ts';

/** Sub-chords' names are never empty, so this cannot be one. */
export const MAIN_CHORD: RingName = '';

export type FailureReason = 'outage' | 'remote-outage' | 'unreachable' | 'timeout';

export type Outcome =
  | { readonly kind: 'done'; readonly value: string | null }
  | { readonly kind: 'failed'; readonly reason: FailureReason };

export type Call =
  /** A gateway asks its serving satellite to take an operation to the key's home. */
  | { readonly kind: 'uplink'; readonly operation: Operation }
  /** That satellite asks the one that serves the home to carry it out there. */
  | { readonly kind: 'visit'; readonly home: string; readonly operation: Operation }
  /** The finger-table policy's search, on its way along the main chord. */
  | { readonly kind: 'scout'; readonly route: readonly Address[] };

export type Reply =
  | { readonly kind: 'uplink'; readonly outcome: Outcome }
  /** Null if the satellite does not serve that sub-chord, or got no answer from it. */
  | { readonly kind: 'visit'; readonly answer: Answer | null };

interface Envelope {
  readonly ring: RingName;
  readonly from: Address;
  readonly callId: number;
  readonly traceId: number | null;
}

export type CallMessage = Envelope & { readonly call: Call };
export type ReplyMessage = Envelope & { readonly reply: Reply };
export type OverlayMessage = Message | CallMessage | ReplyMessage;
