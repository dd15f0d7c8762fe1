import { between, type Id, inArc } from './identifiers.ts';
import type { Seat } from './port.ts';
import type { Peer } from './ring.ts';
import type { SilentPeers } from './silent-peers.ts';
import type { Tables } from './tables.ts';

export interface Hop {
  readonly peer: Peer;
  /** As far as this node knows, the peer stores the key. */
  readonly isOwner: boolean;
}

/** Where to send a request for a key that is not stored here. Null if no other node is known. */
export function nextHop(
  { ring, port }: Seat,
  { tables, silent }: { tables: Tables; silent: SilentPeers },
  id: Id,
): Hop | null {
  const owner = tables.ownerAhead(id);
  if (owner) return { peer: owner, isOwner: true };

  const closest = tables.closestBefore(id);
  const finger = closest && ring.proximity && tables.fingers.get(closest.address);
  if (!finger) return closest && { peer: closest, isOwner: false };

  // Each of a finger's successors does as well as the finger, and one may be the owner itself.
  const block = finger.profile.successors.filter((peer) => !silent.has(peer));
  const ownerInBlock = block.find((peer) => peer.stores && inArc(id, finger.peer.id, peer.id));
  if (ownerInBlock) return { peer: ownerInBlock, isOwner: true };

  let nearest = finger.peer;
  let least = port.distanceTo(nearest.address);
  for (const peer of block.filter((other) => between(other.id, finger.peer.id, id))) {
    const distance = port.distanceTo(peer.address);
    if (distance < least) [nearest, least] = [peer, distance];
  }
  return { peer: nearest, isOwner: false };
}
