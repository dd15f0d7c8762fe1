import { between, type Id, inArc } from './identifiers.ts';
import type { Port, Seat } from './port.ts';
import type { Peer } from './ring.ts';
import type { SilentPeers } from './silent-peers.ts';
import { isBeyond, type Tables } from './tables.ts';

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

  const behind = storerBehindGap(tables, id);
  if (behind) return { peer: behind, isOwner: true };

  const closest = tables.closestBefore(id);
  const finger = closest && ring.proximity && tables.fingers.get(closest.address);
  if (!finger) return closest && { peer: closest, isOwner: false };

  // Each of a finger's successors does as well as the finger, and one may be the owner itself.
  const block = finger.profile.successors.filter((peer) => !silent.has(peer));
  if (isBeyond(block, finger.peer, id)) return toNearest(port, finger.peer, block);

  const ownerInBlock = block.find((peer) => peer.stores && inArc(id, finger.peer.id, peer.id));
  if (ownerInBlock) return { peer: ownerInBlock, isOwner: true };

  const before = block.filter((peer) => between(peer.id, finger.peer.id, id));
  return toNearest(port, finger.peer, before);
}

/**
 * A request that was passed back to a failed predecessor must go on backwards. Round the ring it
 * would come here again, once for every failed node in a row.
 */
function storerBehindGap({ predecessor, storersBehind }: Tables, id: Id): Peer | null {
  if (predecessor || storersBehind.length < 2) return null;
  const [nearest] = storersBehind;
  const farthest = storersBehind[storersBehind.length - 1];
  return inArc(id, farthest.id, nearest.id) ? nearest : null;
}

function toNearest(port: Port, first: Peer, others: readonly Peer[]): Hop {
  let nearest = first;
  let least = port.distanceTo(first.address);
  for (const peer of others) {
    const distance = port.distanceTo(peer.address);
    if (distance >= least) continue;
    nearest = peer;
    least = distance;
  }
  return { peer: nearest, isOwner: false };
}
