// A node's only contact with the world. The protocol has no clock, network or list of its own.
import type { Body, Entry, Message } from './messages.ts';
import type { Address, Peer, Ring, RingName } from './ring.ts';

/** Marks a message as a hop of a traced lookup. */
export interface TraceStep {
  readonly traceId: number;
  readonly reason: string;
}

export function traceStep(traceId: number | null, reason: string): TraceStep | null {
  return traceId === null ? null : { traceId, reason };
}

export interface Port {
  /** Clocks are taken to be in step. */
  nowMs(): number;
  /** Rises with every call, on any node, so it also orders writes. */
  stamp(): number;
  /** A message that goes unacknowledged comes back through `ChordNode.undelivered`. */
  send(to: Address, message: Message, step: TraceStep | null): void;
  /** A timer dies with its node. */
  after(delayMs: number, action: () => void): void;
  /** Any measure of how far away another node is now. */
  distanceTo(other: Address): number;

  // For the record only: the protocol learns nothing from these.
  successorChanged(ring: RingName, successor: Address | null): void;
  keysReceived(ring: RingName, count: number): void;
}

/** Told of changes to one node's part in one ring. The protocol learns nothing from it. */
export interface SeatObserver {
  /** Its tables, or its standing on the ring, may be different. */
  update(): void;
  copiesChanged(entries: readonly Entry[], areHeld: boolean): void;
  left(): void;
}

/** What the parts of one node's membership of one ring share. */
export interface Seat {
  readonly ring: Ring;
  readonly self: Peer;
  readonly port: Port;
  readonly observer: SeatObserver | null;
  send(to: Address, body: Body, step?: TraceStep | null): void;
  /** A timer that also dies when the node leaves this ring. */
  after(delayMs: number, action: () => void): void;
}
