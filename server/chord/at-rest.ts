// For measuring how long a ring takes to stabilize. It sees every node, which no node does.
import { othersFrom } from './converged.ts';
import type { Member } from './member.ts';
import { inIdOrder, type Peer, samePeer, samePeers } from './ring.ts';
import { successorListOf } from './tables.ts';

/** Whether each member's predecessor, successors and fingers are those of a ring of just these. */
export function isAtRest(members: readonly Member[]): boolean {
  const peers = inIdOrder(members.map(({ self }) => self));
  const indexOf = new Map(peers.map(({ address }, index) => [address, index]));
  const before = ({ address }: Peer): Peer | undefined => {
    const index = indexOf.get(address);
    return index === undefined ? undefined : peers.at(index - 1);
  };

  return members.every(({ ring, self, tables }) => {
    const others = othersFrom(peers, indexOf.get(self.address) ?? 0, 1);
    if (!samePeers(tables.successors, successorListOf(ring, self, others))) return false;
    if (!samePeer(tables.predecessor ?? self, before(self))) return false;

    // No finger is missing if what precedes each one, and this node, is in the interval before.
    const { fingers } = tables;
    return [...fingers.distinct.map(({ peer }) => peer), self].every((peer, index) => {
      const previous = before(peer);
      if (!previous || index === 0) return samePeer(previous, self);
      if (samePeer(previous, self)) return false;
      return fingers.levelOf(previous) === fingers.distinct[index - 1].level;
    });
  });
}
