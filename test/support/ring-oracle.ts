// What a ring at rest must look like, worked out by brute force from a sorted list of its members.
// It shares no code with the protocol.

const names = (peers) => peers.map((peer) => peer?.address ?? 'none').join(' ');

function sorted(members) {
  return members.toSorted((a, b) => (a.self.id < b.self.id ? -1 : 1));
}

/** The members clockwise, from the first at or after a place. */
function clockwiseFrom(ordered, id) {
  const first = Math.max(
    0,
    ordered.findIndex(({ self }) => self.id >= id),
  );
  return [...ordered.slice(first), ...ordered.slice(0, first)];
}

function expectedSuccessors(others, ring) {
  const storersIn = (list) => list.filter((peer) => peer.stores).length;
  let length = ring.successors;
  while (length < others.length && storersIn(others.slice(0, length)) < ring.replicas) length++;
  return others.slice(0, length);
}

function expectedFingers(ordered, { ring, self }) {
  const size = 2n ** BigInt(ring.space.bits);
  return Array.from({ length: ring.space.bits }, (_, level) => {
    const start = (self.id + 2n ** BigInt(level)) % size;
    return (ordered.find((member) => member.self.id >= start) ?? ordered[0]).self;
  });
}

/**
 * Every way in which the members' tables differ from those of one ordered cycle.
 * @param ringsOf The rings that the node at an address is really in.
 */
export function tableFaults(members, ringsOf) {
  const ordered = sorted(members);
  const faults = [];

  for (const member of ordered) {
    const { ring, self, tables } = member;
    const others = clockwiseFrom(ordered, self.id)
      .slice(1)
      .map((other) => other.self);
    const compare = (what, actual, expected) => {
      if (actual === expected) return;
      faults.push(`${self.address} on "${ring.name}": ${what} is ${actual}, not ${expected}`);
    };

    compare('predecessor', names([tables.predecessor]), names([others.at(-1)]));
    compare('successor list', names(tables.successors), names(expectedSuccessors(others, ring)));

    const fingers = tables.fingers.entries();
    const expected = expectedFingers(ordered, member);
    const level = expected.findIndex((peer, index) => peer.address !== fingers[index].address);
    if (level >= 0) compare(`finger ${level}`, fingers[level].address, expected[level].address);

    for (const { peer, profile } of level < 0 ? tables.fingers.distinct : []) {
      const rings = ringsOf(peer.address).toSorted().join();
      const held = profile.memberships.filter(({ untilMs }) => untilMs > member.port.nowMs());
      const listed = held.map((membership) => membership.ring).toSorted();
      compare(`chord table of ${peer.address}`, listed.join(), rings);
    }
  }
  return faults;
}

/** The addresses that should hold a key. */
export function expectedHolders(members, keyId) {
  const storers = clockwiseFrom(sorted(members), keyId).filter(({ self }) => self.stores);
  return storers.slice(0, members[0].ring.replicas).map(({ self }) => self.address);
}

export function labFaults(lab, ring) {
  return tableFaults(lab.members(ring), (address) => [...lab.nodes.get(address).members.keys()]);
}
