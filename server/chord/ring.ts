// What every member of a ring knows before it has heard from anyone.
import type { Id, IdSpace } from './identifiers.ts';

export type Address = string;
export type RingName = string;

/** A node as one ring sees it. */
export interface Peer {
  readonly address: Address;
  readonly id: Id;
  /** False for Hybrid Chord's temporary nodes, which route but hold no keys. */
  readonly stores: boolean;
}

export interface Ring {
  readonly name: RingName;
  readonly space: IdSpace;
  /** The length of a successor list. */
  readonly successors: number;
  /** How many nodes hold each key. */
  readonly replicas: number;
  /** Route by the physically nearest of the first nodes in a finger's interval. */
  readonly proximity: boolean;
  /** Null leaves stabilization to events alone. */
  readonly stabilizeEveryMs: number | null;
  /** Which of a lost successor's followers is tried first. */
  readonly probing: 'ordered' | 'random';
  /** Varies the draws of random probing. */
  readonly seed?: number;
  /** How many times longer than usual its time-outs are, where hops are slow. */
  readonly patience?: number;
  /** The nodes meant to be on the ring, in order of id. It says nothing of who is alive. */
  readonly roster: readonly Peer[];
  /** How many storing nodes it is meant to have, where the roster does not tell. */
  readonly storers?: number;
  /** A node's place, which follows from its address. */
  idOf(address: Address): Id;
  /** For a ring that puts keys elsewhere than at the hash of their names. */
  placeKey?(name: string): Id;
  /** Whether a read of one name also takes in another, which must have the same place. */
  gathers?(readName: string, heldName: string): boolean;
}

export function inIdOrder(peers: readonly Peer[]): Peer[] {
  return peers.toSorted((a, b) => (a.id < b.id ? -1 : 1));
}

/** In peers sorted by id, the index of the first at or after `id`, wrapping round. */
export function firstIndexFrom(peers: readonly Peer[], id: Id): number {
  let low = 0;
  let high = peers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (peers[middle].id < id) low = middle + 1;
    else high = middle;
  }
  return low === peers.length ? 0 : low;
}

export function isOnRoster(ring: Ring, peer: Peer): boolean {
  return ring.roster[firstIndexFrom(ring.roster, peer.id)]?.address === peer.address;
}

export function samePeer(a: Peer | null | undefined, b: Peer | null | undefined): boolean {
  return a?.address === b?.address;
}

export function samePeers(a: readonly Peer[], b: readonly Peer[]): boolean {
  return a.length === b.length && a.every((peer, index) => samePeer(peer, b[index]));
}
