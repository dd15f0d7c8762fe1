import type { Finger } from '../../chord/finger-table.ts';
import type { Member } from '../../chord/member.ts';
import type { Entry, Profile } from '../../chord/messages.ts';
import type { SeatObserver } from '../../chord/port.ts';
import type { Peer } from '../../chord/ring.ts';
import { MAIN_CHORD } from '../overlay/calls.ts';
import { subChordScheduledBy } from '../overlay/directory.ts';
import {
  type CopyCode,
  copiesShelf,
  FIELD_NUMBERS,
  type FingerCode,
  type MembershipCode,
  type NodeFields,
  STANDING,
  tablesShelf,
} from './format.ts';
import type { Journal } from './journal.ts';
import type { Author, Shelf } from './shelf.ts';

const NOBODY: readonly Peer[] = [];

/**
 * Journals one node's tables and keys on one ring. A node replaces its lists and profiles and never
 * alters one, so what has changed is told by identity alone.
 */
export class SeatLog implements Author, SeatObserver {
  readonly member: Member;
  readonly #journal: Journal;
  readonly #onLeft: () => void;
  readonly #ring: number;
  readonly #node: number;
  readonly #tables: Shelf;
  /** Null until it holds a key, which most nodes never do. */
  #copies: { readonly shelf: Shelf; readonly author: Author } | null = null;

  // As last written.
  #standing = -1;
  #predecessor: Peer | null = null;
  #storersBehind = NOBODY;
  #successors = NOBODY;
  #silentVersion = 0;
  #fingers: Finger[] = [];
  #profiles: Profile[] = [];

  constructor(journal: Journal, member: Member, onLeft: () => void) {
    this.member = member;
    this.#onLeft = onLeft;
    this.#journal = journal;
    this.#ring = journal.codebook.ringNumber(member.ring.name);
    this.#node = journal.codebook.nodeNumber(member.self.address);
    this.#tables = journal.shelf(tablesShelf(this.#ring, this.#node));
    this.#tables.authors.add(this);
  }

  update(): void {
    const { tables, ring, stabilizer } = this.member;
    const sameBehind =
      tables.predecessor === this.#predecessor && tables.storersBehind === this.#storersBehind;

    if (!sameBehind || standingOf(this.member) !== this.#standing) this.#writeBehind();
    if (tables.successors !== this.#successors) this.#writeAhead();
    if (ring.proximity && stabilizer.silent.version !== this.#silentVersion) this.#writeSilent();
    this.#updateFingers();
  }

  restate(): void {
    this.#writeBehind();
    this.#writeAhead();
    if (this.#silentVersion > 0) this.#writeSilent();
    for (const finger of this.member.tables.fingers.distinct) this.#writeFinger(finger);
  }

  copiesChanged(entries: Iterable<Entry>, areHeld: boolean): void {
    const { shelf } = this.#copies ?? this.#openCopies();
    const isMainChord = this.member.ring.name === MAIN_CHORD;

    for (const { key, value, version } of entries) {
      const isSchedule = isMainChord && subChordScheduledBy(key.name) !== null;
      const code: CopyCode = isSchedule ? [version] : [version, value];
      shelf.write(this.#node, key.name, areHeld ? code : null);
    }
  }

  left(): void {
    this.close();
    this.#onLeft();
  }

  close(): void {
    this.member.observer = null;
    this.#tables.authors.delete(this);
    this.#tables.write(this.#node, null, null);
    this.#copies?.shelf.authors.delete(this.#copies.author);
    this.#copies?.shelf.write(this.#node, null, null);
  }

  #openCopies(): { shelf: Shelf; author: Author } {
    const shelf = this.#journal.shelf(copiesShelf(this.#ring, this.#node));
    const author = {
      restate: (): void => this.copiesChanged(this.member.store.entries.values(), true),
    };
    shelf.authors.add(author);
    this.#copies = { shelf, author };
    return this.#copies;
  }

  #writeBehind(): void {
    const { codebook } = this.#journal;
    const { predecessor, storersBehind } = this.member.tables;
    this.#standing = standingOf(this.member);
    this.#predecessor = predecessor;
    this.#storersBehind = storersBehind;

    const before = predecessor && codebook.peerCode(predecessor);
    this.#write('behind', [this.#standing, before, codebook.peersCode(storersBehind)]);
  }

  #writeAhead(): void {
    this.#successors = this.member.tables.successors;
    this.#write('ahead', this.#journal.codebook.peersCode(this.#successors));
  }

  #writeSilent(): void {
    const { silent } = this.member.stabilizer;
    this.#silentVersion = silent.version;
    this.#write('silent', this.#journal.codebook.peersCode(silent.peers()));
  }

  #updateFingers(): void {
    const { distinct } = this.member.tables.fingers;
    const sameFingers =
      distinct.length === this.#fingers.length &&
      distinct.every((finger, index) => finger === this.#fingers[index]);
    if (!sameFingers) this.#replaceFingers(distinct);

    for (let index = 0; index < distinct.length; index++) {
      const finger = distinct[index];
      const last = this.#profiles[index];
      if (finger.profile === last) continue;

      this.#profiles[index] = finger.profile;
      const routesAnew =
        this.member.ring.proximity && finger.profile.successors !== last.successors;
      if (routesAnew || finger.profile.memberships !== last.memberships) this.#writeFinger(finger);
    }
  }

  #replaceFingers(fingers: readonly Finger[]): void {
    const earlier = this.#fingers;
    const profiles = this.#profiles;
    this.#fingers = [...fingers];
    this.#profiles = fingers.map((finger) => profiles[earlier.indexOf(finger)] ?? finger.profile);

    for (const { level } of earlier) {
      const isEmpty = fingers.every((finger) => finger.level !== level);
      if (isEmpty) this.#tables.write(this.#node, level, null);
    }
    for (const finger of fingers) {
      if (!earlier.includes(finger)) this.#writeFinger(finger);
    }
  }

  #writeFinger({ peer, level, profile }: Finger): void {
    const { codebook, nowMs } = this.#journal;
    const memberships: MembershipCode[] = [];
    for (const { ring, untilMs } of profile.memberships) {
      const isNews = ring === this.member.ring.name ? untilMs < Infinity : untilMs > nowMs;
      if (isNews) memberships.push([codebook.ringNumber(ring), codebook.timeCode(untilMs)]);
    }

    const code: FingerCode = this.member.ring.proximity
      ? [codebook.peerCode(peer), memberships, codebook.followersCode(peer, profile.successors)]
      : [codebook.peerCode(peer), memberships];
    this.#tables.write(this.#node, level, code);
  }

  #write<Name extends keyof NodeFields>(field: Name, value: NodeFields[Name]): void {
    this.#tables.write(this.#node, FIELD_NUMBERS[field], value);
  }
}

function standingOf({ self, isJoining, store }: Member): number {
  return (
    (self.stores ? STANDING.stores : 0) +
    (isJoining ? STANDING.joining : 0) +
    (store.ready ? 0 : STANDING.awaitsKeys)
  );
}
