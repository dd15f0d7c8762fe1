import { type Arc, Holdings } from './holdings.ts';
import { type Id, inArc } from './identifiers.ts';
import type { Entry, Key, SyncBody } from './messages.ts';
import type { Seat } from './port.ts';
import { type Address, type Peer, samePeer, samePeers } from './ring.ts';
import type { Tables } from './tables.ts';

/** Copies that belong elsewhere are kept until the ring has been still here for this long. */
const KEEP_SPARE_MS = 30_000;
export const GATHERED_SEPARATOR = ', ';

/**
 * The keys that one node holds on one ring. A key belongs on the first `replicas` storing nodes
 * from its place on. Whenever its neighbours change, a node swaps with them what they should both
 * hold, and it passes on whatever is new to it, so copies find their way after any upheaval.
 */
export class KeyStore {
  /** False from joining until the keys have been handed over: an answer before then could be wrong. */
  ready = true;

  #behind: readonly Peer[] = [];
  #ahead: Peer | null = null;
  #tidyRound = 0;
  readonly #holdings = new Holdings();
  readonly #seat: Seat;
  readonly #tables: Tables;

  constructor(seat: Seat, tables: Tables) {
    this.#seat = seat;
    this.#tables = tables;
  }

  get entries(): ReadonlyMap<string, Entry> {
    return this.#holdings.entries;
  }

  /** For setting up a ring at rest: no neighbour is told. */
  place(entry: Entry): void {
    this.#report(this.#takeNewer([entry]), true);
  }

  /** Likewise. */
  clear(): void {
    this.#drop([...this.entries.values()]);
  }

  assumeSettled(): void {
    this.#behind = this.#tables.storersBehind;
    this.#ahead = this.#tables.storerAhead;
  }

  /** A key's value or, on a ring that gathers, the values of all that the key takes in. */
  read({ name, id }: Key): string | null {
    const { gathers } = this.#seat.ring;
    const value = this.entries.get(name)?.value ?? null;
    if (value !== null || !gathers) return value;

    const alike = this.#holdings.at(id).filter(({ key }) => gathers(name, key.name));
    const values = alike.flatMap((entry) => entry.value ?? []);
    return values.length > 0 ? values.sort().join(GATHERED_SEPARATOR) : null;
  }

  /** Whether this node is, for all it knows, among the first `rank` storers from this place on. */
  isAmongFirst(rank: number, id: Id): boolean {
    const { self } = this.#seat;
    return inArc(id, (this.#tables.storersBehind[rank - 1] ?? self).id, self.id);
  }

  /** Stores what is newer than the copy here, and passes it to the neighbours not in `informed`. */
  absorb(entries: readonly Entry[], informed: readonly Address[]): number {
    const fresh = this.#takeNewer(entries);
    if (fresh.length === 0) return 0;
    this.#report(fresh, true);

    for (const neighbour of this.#neighbours()) {
      if (informed.includes(neighbour.address)) continue;
      const arcs = this.#arcsSharedWith(neighbour);
      const shared = fresh.filter(({ key }) =>
        arcs.some(({ from, to }) => inArc(key.id, from, to)),
      );
      if (shared.length === 0) continue;
      const body: SyncBody = { kind: 'sync', entries: shared, wantedFrom: null, complete: false };
      this.#seat.send(neighbour.address, body);
    }
    if (fresh.some((entry) => !this.#belongsHere(entry))) this.#tidyLater();
    return fresh.length;
  }

  takeOver(from: Peer, entries: readonly Entry[]): void {
    const count = this.absorb(entries, [from.address]);
    if (count > 0) this.#seat.port.keysReceived(this.#seat.ring.name, count);
  }

  takeSync(from: Peer, { entries, wantedFrom, complete }: SyncBody): void {
    this.takeOver(from, entries);
    if (wantedFrom !== null) {
      const arcs = [{ from: wantedFrom, to: from.id }, ...this.#arcsSharedWith(from)];
      this.#sendSync(from, this.#holdings.within(arcs), null);
    }
    if (complete) this.becomeReady();
  }

  becomeReady(): void {
    if (this.ready) return;
    this.ready = true;
    this.#seat.observer?.update();
    // A node that joined just before this one is waiting in its turn.
    const previous = this.#tables.storersBehind[0];
    if (previous && this.#seat.self.stores) this.#swapWith(previous);
  }

  /** To be called after every change to the tables. */
  update(): void {
    const { storersBehind, storerAhead } = this.#tables;
    if (samePeers(storersBehind, this.#behind) && samePeer(storerAhead, this.#ahead)) return;
    this.assumeSettled();
    this.swapWithNeighbours();
    this.#tidyLater();
  }

  swapWithNeighbours(): void {
    for (const neighbour of this.#neighbours()) this.#swapWith(neighbour);
  }

  #swapWith(neighbour: Peer): void {
    const shared = this.#holdings.within(this.#arcsSharedWith(neighbour));
    this.#sendSync(neighbour, shared, this.#sureArcStart(this.#seat.ring.replicas));
  }

  #sendSync(to: Peer, entries: readonly Entry[], wantedFrom: Id | null): void {
    const complete = this.ready && samePeer(to, this.#tables.storersBehind[0]);
    this.#seat.send(to.address, { kind: 'sync', entries, wantedFrom, complete });
  }

  #neighbours(): Peer[] {
    if (!this.#seat.self.stores) return [];
    const previous = this.#tables.storersBehind[0];
    const next = this.#tables.storerAhead;
    return [previous, samePeer(next, previous) ? null : next].filter((peer) => !!peer);
  }

  /** Keys that this node does not own go backwards; those not yet at their last holder, forwards. */
  #arcsSharedWith(neighbour: Peer): Arc[] {
    const { ring, self } = this.#seat;
    const { storersBehind, storerAhead } = this.#tables;
    const isNext = samePeer(neighbour, storerAhead);
    const forwardsFrom = isNext ? this.#sureArcStart(ring.replicas - 1) : null;

    const arcs: Arc[] = [];
    if (samePeer(neighbour, storersBehind[0])) arcs.push({ from: self.id, to: neighbour.id });
    if (forwardsFrom !== null) arcs.push({ from: forwardsFrom, to: self.id });
    return arcs;
  }

  /**
   * Where the places begin for which this node is surely among the first `rank` storers. A list that
   * is short for want of news must not make it ask for, or spread, the whole ring's keys.
   */
  #sureArcStart(rank: number): Id | null {
    const { storersBehind, storerAhead } = this.#tables;
    const known = storersBehind.slice(0, rank);
    const last = known.at(-1);
    if (!last) return null;
    const comesRound = known.length < rank && samePeer(last, storerAhead);
    return comesRound ? this.#seat.self.id : last.id;
  }

  #takeNewer(entries: readonly Entry[]): Entry[] {
    const fresh = this.#holdings.takeNewer(entries);
    for (const entry of fresh) {
      if (entry.untilMs === undefined) continue;
      this.#seat.after(Math.max(0, entry.untilMs - this.#seat.port.nowMs()), () => {
        if (this.entries.get(entry.key.name) === entry) this.#drop([entry]);
      });
    }
    return fresh;
  }

  #drop(entries: readonly Entry[]): void {
    this.#holdings.drop(entries);
    this.#report(entries, false);
  }

  #report(entries: readonly Entry[], areHeld: boolean): void {
    this.#seat.observer?.copiesChanged(entries, areHeld);
  }

  #belongsHere({ key }: Entry): boolean {
    return this.isAmongFirst(this.#seat.ring.replicas, key.id);
  }

  #tidyLater(): void {
    if (this.entries.size === 0) return;
    const round = ++this.#tidyRound;
    this.#seat.after(KEEP_SPARE_MS, () => {
      const { ring, self } = this.#seat;
      const farthest = this.#tables.storersBehind[ring.replicas - 1];
      if (round !== this.#tidyRound || !farthest) return;

      const spare = this.#holdings.within([{ from: self.id, to: farthest.id }]);
      if (spare.length === 0) return;
      // They go back once more as they are dropped: if that fails, they return here.
      this.#sendSync(this.#tables.storersBehind[0], spare, null);
      this.#drop(spare);
    });
  }
}
