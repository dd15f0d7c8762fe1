import type { Profile } from './messages.ts';
import type { Seat } from './port.ts';
import { type Address, type Peer, samePeer } from './ring.ts';
import type { SilentPeers } from './silent-peers.ts';

/**
 * The nodes that have this one as a finger. Telling them of each change is what makes
 * stabilization event-driven: a ring in which nothing changes sends nothing.
 */
export class Watchers {
  readonly #byAddress = new Map<Address, { peer: Peer; stamp: number }>();
  readonly #seat: Seat;
  readonly #silent: SilentPeers;
  profile: Profile = { predecessor: null, successors: [], memberships: [] };

  constructor(seat: Seat, silent: SilentPeers) {
    this.#seat = seat;
    this.#silent = silent;
  }

  has(peer: Peer): boolean {
    return this.#byAddress.has(peer.address);
  }

  peers(): Peer[] {
    return Array.from(this.#byAddress.values(), ({ peer }) => peer);
  }

  add(peer: Peer, stamp: number): void {
    const earlier = this.#byAddress.get(peer.address)?.stamp ?? 0;
    this.#byAddress.set(peer.address, { peer, stamp: Math.max(stamp, earlier) });
  }

  /** Does nothing if the peer has asked to watch since `stamp`. */
  remove(peer: Peer, stamp: number): void {
    const since = this.#byAddress.get(peer.address)?.stamp;
    if (since !== undefined && since < stamp) this.#byAddress.delete(peer.address);
  }

  tell(peer: Peer): void {
    this.#seat.send(peer.address, { kind: 'profile', profile: this.profile });
  }

  /** Tells those whom the change concerns, if there is one. */
  publish(profile: Profile): void {
    const last = this.profile;
    const concernsAll =
      !samePeer(profile.predecessor, last.predecessor) || profile.memberships !== last.memberships;
    if (!concernsAll && profile.successors === last.successors) return;

    this.profile = profile;
    for (const { peer } of this.#byAddress.values()) {
      // A successor list matters to the predecessor, and to those who pick near nodes out of it.
      const concerned =
        concernsAll || this.#seat.ring.proximity || samePeer(peer, profile.predecessor);
      if (concerned && !this.#silent.has(peer)) this.tell(peer);
    }
  }
}
