// Set-up alone may see every node at once. It builds what joins would have built, without their cost.
import type { Member } from './member.ts';
import type { Entry } from './messages.ts';
import { firstIndexFrom, inIdOrder, type Peer } from './ring.ts';
import { successorListOf } from './tables.ts';

/**
 * Fills in the tables of one ring's members. Every node must already be seated on all of its rings,
 * for the chord tables' sake.
 */
export function converge(members: readonly Member[]): void {
  const byAddress = new Map(members.map((member) => [member.self.address, member]));
  const peers = inIdOrder(members.map((member) => member.self));
  const ordered = peers.flatMap((peer) => byAddress.get(peer.address) ?? []);

  for (const [index, member] of ordered.entries()) {
    setNeighbours(member, peers, index);
    member.assumeSettled();
  }
  for (const member of ordered) {
    setFingers(member, ordered, peers);
    member.observer?.update();
  }
}

export function* othersFrom(
  peers: readonly Peer[],
  index: number,
  direction: 1 | -1,
): Generator<Peer> {
  for (let step = 1; step < peers.length; step++) {
    yield peers[(index + direction * step + peers.length) % peers.length];
  }
}

function setNeighbours({ tables, ring, self }: Member, peers: Peer[], index: number): void {
  const storersBehind: Peer[] = [];
  for (const peer of othersFrom(peers, index, -1)) {
    tables.predecessor ??= peer;
    if (peer.stores) storersBehind.push(peer);
    if (storersBehind.length === ring.replicas) break;
  }
  tables.storersBehind = storersBehind;
  tables.successors = successorListOf(ring, self, othersFrom(peers, index, 1));
}

function setFingers(member: Member, ordered: Member[], peers: Peer[]): void {
  const { ring, self, tables } = member;
  let level = 0;
  while (level < ring.space.bits) {
    const finger = ordered[firstIndexFrom(peers, ring.space.ahead(self.id, level))];
    if (finger === member) return;

    const { watchers } = finger.stabilizer;
    level = ring.space.levelOf(self.id, finger.self.id);
    tables.fingers.adopt({ peer: finger.self, level, profile: watchers.profile, stamp: 0 });
    watchers.add(self, 0);
    level++;
  }
}

/** Puts keys where writes would have put them. */
export function placeEntries(members: readonly Member[], entries: readonly Entry[]): void {
  const storers = members.filter(({ self }) => self.stores);
  storers.sort((a, b) => (a.self.id < b.self.id ? -1 : 1));
  const peers = storers.map(({ self }) => self);
  const copies = Math.min(storers[0]?.ring.replicas ?? 0, storers.length);

  for (const entry of entries) {
    const first = firstIndexFrom(peers, entry.key.id);
    for (let copy = 0; copy < copies; copy++) {
      storers[(first + copy) % storers.length].store.place(entry);
    }
  }
}
