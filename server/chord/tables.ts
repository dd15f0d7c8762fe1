import { FingerTable } from './finger-table.ts';
import { between, type Id, inArc } from './identifiers.ts';
import type { Seat } from './port.ts';
import { type Address, type Peer, type Ring, samePeer, samePeers } from './ring.ts';

/**
 * A successor list out of peers in clockwise order. It ends where they come round to `self`, and
 * runs past its usual length if temporary nodes would leave it short of storing ones.
 */
export function successorListOf(ring: Ring, self: Peer, peers: Iterable<Peer>): Peer[] {
  const list: Peer[] = [];
  let storers = 0;
  for (const peer of peers) {
    const full = list.length >= ring.successors && storers >= ring.replicas;
    if (full || !between(peer.id, (list.at(-1) ?? self).id, self.id)) break;
    list.push(peer);
    if (peer.stores) storers++;
  }
  return list;
}

/** Whether a place lies past the end of a node's successor list, as most do. */
export function isBeyond(successors: readonly Peer[], node: Peer, id: Id): boolean {
  const last = successors.at(-1);
  return !last || !inArc(id, node.id, last.id);
}

/** What one node believes of one ring, and where that tells it to send things. */
export class Tables {
  predecessor: Peer | null = null;
  /** Clockwise, without this node: empty when it is alone. */
  successors: readonly Peer[] = [];
  /** The nearest storing nodes anticlockwise, `replicas` at most. They bound the keys held here. */
  storersBehind: readonly Peer[] = [];
  readonly fingers: FingerTable;
  readonly #seat: Seat;

  constructor(seat: Seat) {
    this.#seat = seat;
    this.fingers = new FingerTable(seat.ring, seat.self);
  }

  get successor(): Peer | null {
    return this.successors[0] ?? null;
  }

  get storerAhead(): Peer | null {
    return this.successors.find((peer) => peer.stores) ?? null;
  }

  /** The storing nodes from this one backwards, as its successor should list them. */
  storersFromHere(): readonly Peer[] {
    const { self, ring } = this.#seat;
    return self.stores ? [self, ...this.storersBehind].slice(0, ring.replicas) : this.storersBehind;
  }

  setSuccessors(peers: readonly Peer[]): void {
    const list = successorListOf(this.#seat.ring, this.#seat.self, peers);
    if (!samePeers(list, this.successors)) this.successors = list;
  }

  /** A predecessor that has only just joined reports few storers; those known already fill up. */
  setStorersBehind(reported: readonly Peer[]): void {
    const { self, ring } = this.#seat;
    const list: Peer[] = [];
    const liesFurtherBack = (peer: Peer): boolean =>
      list.length < ring.replicas && between(peer.id, self.id, (list.at(-1) ?? self).id);

    let cameRound = false;
    for (const peer of reported) {
      cameRound ||= !liesFurtherBack(peer);
      if (!cameRound) list.push(peer);
    }
    for (const peer of cameRound ? [] : this.storersBehind) {
      if (liesFurtherBack(peer)) list.push(peer);
    }
    if (!samePeers(list, this.storersBehind)) this.storersBehind = list;
  }

  find(address: Address): Peer | undefined {
    const matches = (peer: Peer): boolean => peer.address === address;
    if (this.predecessor && matches(this.predecessor)) return this.predecessor;
    return (
      this.fingers.get(address)?.peer ??
      this.successors.find(matches) ??
      this.storersBehind.find(matches)
    );
  }

  remove(peer: Peer): void {
    const without = (list: readonly Peer[]): readonly Peer[] => {
      const rest = list.filter((other) => !samePeer(other, peer));
      return rest.length === list.length ? list : rest;
    };
    if (samePeer(this.predecessor, peer)) this.predecessor = null;
    this.successors = without(this.successors);
    this.storersBehind = without(this.storersBehind);
    this.fingers.remove(peer);
  }

  /** The node that stores this place, if the successor list reaches that far. */
  ownerAhead(id: Id): Peer | undefined {
    const { self } = this.#seat;
    if (isBeyond(this.successors, self, id)) return undefined;
    return this.successors.find((peer) => peer.stores && inArc(id, self.id, peer.id));
  }

  /** The known node that comes last before this place; null if that is this node. */
  closestBefore(id: Id): Peer | null {
    const { self } = this.#seat;
    const precedes = (peer: Peer): boolean => between(peer.id, self.id, id);
    const finger = this.fingers.distinct.findLast(({ peer }) => precedes(peer))?.peer;
    const successor = this.successors.findLast(precedes);
    if (finger && successor) return between(finger.id, self.id, successor.id) ? successor : finger;
    return finger ?? successor ?? null;
  }
}
