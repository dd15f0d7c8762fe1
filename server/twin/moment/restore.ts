// Gives a node of a replay the state that it had in the run.
import type { Finger } from '../../chord/finger-table.ts';
import type { Member } from '../../chord/member.ts';
import type { Key } from '../../chord/messages.ts';
import type { ChordNode } from '../../chord/node.ts';
import { type Peer, samePeer } from '../../chord/ring.ts';
import type { PastCopies, PastSeat } from './past.ts';

/** Peers that it has given up on in the replay stay forgotten. */
export function restoreTables(node: ChordNode, member: Member, seat: PastSeat): void {
  const { tables, store, stabilizer } = member;
  const isKept = (peer: Peer): boolean => !stabilizer.silent.has(peer);

  member.isJoining = seat.isJoining;
  store.ready = !seat.awaitsKeys;
  tables.predecessor = seat.predecessor && isKept(seat.predecessor) ? seat.predecessor : null;
  tables.storersBehind = seat.storersBehind.filter(isKept);
  tables.successors = seat.successors.filter(isKept);

  for (const { peer } of [...tables.fingers.distinct]) tables.fingers.remove(peer);
  for (const finger of seat.fingers.filter(({ peer }) => isKept(peer))) {
    const isSuccessor = samePeer(finger.peer, tables.successor);
    tables.fingers.adopt(isSuccessor ? asSuccessor(finger, member) : finger);
  }

  // Enough for it to take part in a repair, should the replay set one off.
  const { predecessor, successors } = tables;
  const memberships = node.memberships();
  stabilizer.watchers.profile = { predecessor, successors, memberships };
  if (predecessor) stabilizer.watchers.add(predecessor, 0);
  store.assumeSettled();
}

/** Only these keys are of any concern. */
export function restoreCopies(
  { store, ring }: Member,
  copies: PastCopies,
  keys: readonly Key[],
): void {
  store.clear();
  for (const key of keys) {
    const { gathers } = ring;
    const gathered = gathers ? copies.names().filter((name) => gathers(key.name, name)) : [];
    for (const name of [key.name, ...gathered]) {
      const copy = copies.get(name);
      if (copy) store.place({ key: { ...key, name }, value: copy.value, version: copy.version });
    }
  }
}

/** A node's list came from its successor's, and is made anew from it at the next repair. */
function asSuccessor(finger: Finger, { self, tables }: Member): Finger {
  const { profile } = finger;
  const successors =
    profile.successors.length > 0 ? profile.successors : tables.successors.slice(1);
  return { ...finger, profile: { ...profile, predecessor: self, successors } };
}
