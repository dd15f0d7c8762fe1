import { between } from './identifiers.ts';
import type { Profile } from './messages.ts';
import type { Seat } from './port.ts';
import { type Address, type Peer, samePeer } from './ring.ts';
import type { SilentPeers } from './silent-peers.ts';
import type { Tables } from './tables.ts';

/** A candidate can acknowledge the asking, and be gone before it has answered. */
const ANSWER_TIMEOUT_MS = 10_000;

/**
 * Keeps the fingers right, the successor among them, by one rule: a node that would come first in
 * its interval is asked to be watched, and adopted once it has answered (Zave's correction).
 * A finger is right when its own predecessor would not come first anywhere.
 */
export class FingerUpkeep {
  /** By level, the candidate whose answer is awaited. */
  readonly #asked = new Map<number, { readonly peer: Peer }>();
  readonly #seat: Seat;
  readonly #tables: Tables;
  readonly #silent: SilentPeers;
  readonly #noAnswer: (peer: Peer) => void;
  #isTiming = false;
  /** By their turn in `reconsider`, the peers that were no use. Most are the same the next time. */
  #useless: (Peer | null)[] = [];
  #uselessAtLosses = 0;

  constructor(seat: Seat, tables: Tables, silent: SilentPeers, noAnswer: (peer: Peer) => void) {
    this.#seat = seat;
    this.#tables = tables;
    this.#silent = silent;
    this.#noAnswer = noAnswer;
  }

  consider(peer: Peer | null): void {
    if (!peer || this.#silent.has(peer) || !this.#wouldImprove(peer)) return;

    const level = this.#tables.fingers.levelOf(peer);
    const rival = this.#asked.get(level)?.peer;
    if (rival && !between(peer.id, this.#seat.self.id, rival.id)) return;
    this.#asked.set(level, { peer });
    this.#seat.send(peer.address, { kind: 'watch' });
    this.#timeAnswers();
  }

  /** Weighs every node that the tables mention. */
  reconsider(): void {
    const { successors, fingers, predecessor } = this.#tables;
    if (fingers.losses !== this.#uselessAtLosses) this.#useless = [];
    this.#uselessAtLosses = fingers.losses;

    let turn = 0;
    for (const peer of successors) this.#weigh(peer, turn++);
    for (const { profile } of fingers.distinct) this.#weigh(profile.predecessor, turn++);
    // The intervals beyond the last finger are empty only if the predecessor is not in them.
    this.#weigh(predecessor, turn);
  }

  /** Whether the tables mention this peer in a place that it would have, were it answering. */
  misses(peer: Peer): boolean {
    const { fingers, predecessor } = this.#tables;
    const listed = fingers.distinct[0]?.profile.successors.some((other) => samePeer(other, peer));
    const mentioned =
      samePeer(predecessor, peer) ||
      fingers.distinct.some(({ profile }) => samePeer(profile.predecessor, peer));
    return listed || (mentioned && this.#wouldImprove(peer));
  }

  awaited(address: Address): Peer | undefined {
    for (const { peer } of this.#asked.values()) {
      if (peer.address === address) return peer;
    }
    return undefined;
  }

  /** Stops waiting for this peer. @returns Whether it was awaited. */
  release(peer: Peer): boolean {
    return !!this.awaited(peer.address) && this.#asked.delete(this.#tables.fingers.levelOf(peer));
  }

  /** @returns Whether it is news of the ring's shape, rather than of the sender's other rings. */
  takeProfile(from: Peer, stamp: number, profile: Profile): boolean {
    const { fingers } = this.#tables;
    const finger = fingers.get(from.address);
    if (finger) {
      if (stamp < finger.stamp) return false;
      const last = finger.profile;
      finger.profile = profile;
      finger.stamp = stamp;
      const ringsOnly =
        profile.memberships !== last.memberships &&
        profile.predecessor === last.predecessor &&
        profile.successors === last.successors;
      return !ringsOnly;
    }

    const wasAsked = this.release(from);
    if (!this.#wouldImprove(from)) {
      this.#seat.send(from.address, { kind: 'unwatch' });
    } else if (wasAsked) {
      const displaced = fingers.adopt({ peer: from, level: fingers.levelOf(from), profile, stamp });
      if (displaced) this.#seat.send(displaced.peer.address, { kind: 'unwatch' });
    } else {
      this.consider(from);
    }
    return true;
  }

  /** Watches everyone afresh, which also finds out who has stopped answering. */
  rewatch(): void {
    for (const { peer } of [...this.#tables.fingers.distinct, ...this.#asked.values()]) {
      this.#seat.send(peer.address, { kind: 'watch' });
    }
  }

  #weigh(peer: Peer | null, turn: number): void {
    if (this.#useless[turn] === peer) return;
    const isUseless = !peer || !this.#wouldImprove(peer);
    this.#useless[turn] = isUseless ? peer : null;
    if (!isUseless) this.consider(peer);
  }

  /** One timer serves all who are being asked. */
  #timeAnswers(): void {
    if (this.#isTiming || this.#asked.size === 0) return;
    this.#isTiming = true;
    const timed = [...this.#asked];
    this.#seat.after(ANSWER_TIMEOUT_MS, () => {
      for (const [level, asking] of timed) {
        if (this.#asked.get(level) === asking) this.#noAnswer(asking.peer);
      }
      this.#isTiming = false;
      this.#timeAnswers();
    });
  }

  #wouldImprove(peer: Peer): boolean {
    const { fingers } = this.#tables;
    if (samePeer(peer, this.#seat.self) || fingers.get(peer.address)) return false;
    return fingers.wouldImprove(peer, fingers.levelOf(peer));
  }
}
