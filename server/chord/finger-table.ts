import { between } from './identifiers.ts';
import type { Profile } from './messages.ts';
import { type Address, type Peer, type Ring, samePeer } from './ring.ts';

const MOST_LEVELS_KEPT = 64;

export interface Finger {
  readonly peer: Peer;
  /** Its interval is [self + 2^level, self + 2^(level + 1)). */
  readonly level: number;
  /** The last that it said of itself. The rings in it make the chord table. */
  profile: Profile;
  stamp: number;
}

/**
 * The first known node of every interval that has one. Of 160 intervals only about log₂ N do; the
 * entry for an empty interval is the next finger on.
 */
export class FingerTable {
  /** Clockwise from this node. */
  readonly distinct: Finger[] = [];
  /** Goes up with each finger that is lost. Until then, a peer that would not improve it never will. */
  losses = 0;
  readonly #ring: Ring;
  readonly #self: Peer;
  /** Upkeep asks about the same few peers after every message, and 160-bit sums are slow. */
  #levels: Map<Address, number> | null = null;

  constructor(ring: Ring, self: Peer) {
    this.#ring = ring;
    this.#self = self;
  }

  /** The textbook table: entry i is the first node at or after self + 2^i. */
  entries(): Peer[] {
    return Array.from({ length: this.#ring.space.bits }, (_, level) => {
      return this.distinct.find((finger) => finger.level >= level)?.peer ?? this.#self;
    });
  }

  get(address: Address): Finger | undefined {
    return this.distinct.find((finger) => finger.peer.address === address);
  }

  levelOf(peer: Peer): number {
    const known = this.#levels?.get(peer.address);
    if (known !== undefined) return known;

    const level = this.#ring.space.levelOf(this.#self.id, peer.id);
    if (!this.#levels || this.#levels.size >= MOST_LEVELS_KEPT) this.#levels = new Map();
    this.#levels.set(peer.address, level);
    return level;
  }

  /** Whether this peer comes before the finger of its interval, or that interval has none. */
  wouldImprove(peer: Peer, level: number): boolean {
    const rival = this.distinct.find((finger) => finger.level === level);
    return !rival || between(peer.id, this.#self.id, rival.peer.id);
  }

  /** @returns The finger that it displaces. */
  adopt(finger: Finger): Finger | undefined {
    const next = this.distinct.findIndex((other) => other.level >= finger.level);
    const index = next < 0 ? this.distinct.length : next;
    const displaces = this.distinct[index]?.level === finger.level;
    return this.distinct.splice(index, displaces ? 1 : 0, finger)[0];
  }

  remove(peer: Peer): Finger | undefined {
    const index = this.distinct.findIndex((finger) => samePeer(finger.peer, peer));
    if (index < 0) return undefined;
    this.losses++;
    return this.distinct.splice(index, 1)[0];
  }
}
