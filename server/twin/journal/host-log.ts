import type { Member } from '../../chord/member.ts';
import type { ChordNode } from '../../chord/node.ts';
import type { RingName } from '../../chord/ring.ts';
import type { Schedule } from '../overlay/directory.ts';
import type { Charge } from '../overlay/satellite-host.ts';
import { FIELD_NUMBERS, type NodeFields, tablesShelf } from './format.ts';
import type { Journal } from './journal.ts';
import { SeatLog } from './seat-log.ts';
import type { Author, Shelf } from './shelf.ts';

const NONE: readonly never[] = [];

/** Journals one host, from its start to its crash. */
export class HostLog implements Author {
  readonly #journal: Journal;
  readonly #node: ChordNode;
  readonly #subject: number;
  readonly #shelf: Shelf;
  #seats: readonly SeatLog[] = NONE;
  #charges: readonly Charge[] = NONE;
  #cached: readonly Schedule[] = NONE;

  /** @param ownRing The one that it is on for as long as it is up. */
  constructor(journal: Journal, node: ChordNode, ownRing: RingName) {
    const { codebook } = journal;
    this.#journal = journal;
    this.#node = node;
    this.#subject = codebook.nodeNumber(node.address);
    this.#shelf = journal.shelf(tablesShelf(codebook.ringNumber(ownRing), this.#subject));
    this.#shelf.authors.add(this);
    node.observe = (member): SeatLog => this.#observe(member);
  }

  chargesChanged(charges: readonly Charge[]): void {
    this.#charges = charges.length > 0 ? charges : NONE;
    this.#writeCharges();
  }

  /** A schedule that has run out is as good as none. */
  cacheChanged(schedules: readonly Schedule[]): void {
    const { nowMs } = this.#journal;
    const current = schedules.filter(({ turns }) => (turns.at(-1)?.toMs ?? nowMs) > nowMs);
    if (current.length === 0 && this.#cached.length === 0) return;
    this.#cached = current.length > 0 ? current : NONE;
    this.#writeCached();
  }

  restate(): void {
    this.#writeRings();
    if (this.#charges.length > 0) this.#writeCharges();
    if (this.#cached.length > 0) this.#writeCached();
  }

  close(): void {
    this.#shelf.authors.delete(this);
    this.#node.observe = null;
    for (const seat of this.#seats) seat.close();
  }

  #observe(member: Member): SeatLog {
    const seat = new SeatLog(this.#journal, member, () => {
      this.#seats = this.#seats.filter((other) => other !== seat);
      this.#writeRings();
    });
    this.#seats = this.#seats.concat(seat);
    this.#writeRings();
    return seat;
  }

  #writeRings(): void {
    const numbers = this.#seats.map(({ member }) => this.#ringNumber(member.ring.name));
    this.#write('rings', numbers);
  }

  #writeCharges(): void {
    this.#write(
      'charges',
      this.#charges.map(({ schedule, wayDown }) => {
        return [this.#ringNumber(schedule.subChord), schedule.version, wayDown];
      }),
    );
  }

  #writeCached(): void {
    this.#write(
      'cached',
      this.#cached.map(({ subChord, version }) => [this.#ringNumber(subChord), version]),
    );
  }

  #ringNumber(ring: RingName): number {
    return this.#journal.codebook.ringNumber(ring);
  }

  #write<Name extends keyof NodeFields>(field: Name, value: NodeFields[Name]): void {
    this.#shelf.write(this.#subject, FIELD_NUMBERS[field], value);
  }
}
