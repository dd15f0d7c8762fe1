import { KeyRouter } from './key-router.ts';
import { KeyStore } from './key-store.ts';
import type { Answer, Body, LeaveBody, MemberBody, Membership, Request } from './messages.ts';
import type { Port, Seat, SeatObserver, TraceStep } from './port.ts';
import { type Address, type Peer, type Ring, samePeer } from './ring.ts';
import { Stabilizer } from './stabilizer.ts';
import { Tables } from './tables.ts';

/** A node that has found nobody, or been handed no keys, for this long carries on as it is. */
const JOIN_PATIENCE_MS = 20_000;

export interface MemberHost {
  readonly port: Port;
  memberships(): readonly Membership[];
  answer(member: Member, request: Request, answer: Answer): void;
}

/** What a node bounces while it is still joining, although it is on the ring. */
export function isRouted({ kind }: MemberBody): boolean {
  return kind === 'errand' || kind === 'request';
}

/** One node's part in one ring. */
export class Member implements Seat {
  readonly ring: Ring;
  readonly self: Peer;
  readonly port: Port;
  readonly tables: Tables;
  readonly store: KeyStore;
  readonly stabilizer: Stabilizer;
  readonly router: KeyRouter;
  observer: SeatObserver | null = null;

  #state: 'joining' | 'joined' | 'left' = 'joined';
  #recordedSuccessor: Address | null = null;

  constructor(ring: Ring, self: Peer, host: MemberHost) {
    this.ring = ring;
    this.self = self;
    this.port = host.port;
    this.tables = new Tables(this);
    this.store = new KeyStore(this, this.tables);
    this.stabilizer = new Stabilizer(this, this.tables, {
      memberships: () => host.memberships(),
      settled: () => this.#settled(),
      rechecked: () => this.store.swapWithNeighbours(),
    });
    this.router = new KeyRouter(this, {
      tables: this.tables,
      store: this.store,
      silent: this.stabilizer.silent,
      answer: (request, answer) => host.answer(this, request, answer),
    });
    if (ring.stabilizeEveryMs !== null) this.#stabilizeEvery(ring.stabilizeEveryMs);
  }

  get isJoining(): boolean {
    return this.#state === 'joining';
  }

  /** For filling the tables in from outside. */
  set isJoining(isJoining: boolean) {
    this.#state = isJoining ? 'joining' : 'joined';
  }

  send(to: Address, body: Body, step: TraceStep | null = null): void {
    const message = { ring: this.ring.name, from: this.self, stamp: this.port.stamp(), body };
    this.port.send(to, message, step);
  }

  after(delayMs: number, action: () => void): void {
    this.#afterExactly(delayMs * (this.ring.patience ?? 1), action);
  }

  /** Takes the tables, as they have been filled in or left empty, for those of a ring at rest. */
  assumeSettled(): void {
    this.stabilizer.assumeSettled();
    this.store.assumeSettled();
    this.#record();
  }

  /** @param contact Any node on the ring. If it does not help, the roster is tried. */
  join(contact: Address): void {
    this.#state = 'joining';
    this.store.ready = !this.self.stores;
    this.send(contact, {
      kind: 'errand',
      target: this.self.id,
      errand: { kind: 'find', asker: this.self },
    });
    this.stabilizer.settle();

    this.after(JOIN_PATIENCE_MS, () => {
      this.#state = 'joined';
      this.store.becomeReady();
      this.#settled();
    });
  }

  leave(): void {
    const { predecessor, successor, storerAhead, storersBehind, fingers } = this.tables;
    const { watchers } = this.stabilizer;
    const farewell: LeaveBody = {
      kind: 'leave',
      profile: watchers.profile,
      storersBehind,
      entries: [],
    };

    const heir = this.self.stores ? storerAhead : null;
    if (heir) this.send(heir.address, { ...farewell, entries: [...this.store.entries.values()] });

    const concerned = [predecessor, successor, ...watchers.peers()];
    concerned.push(...fingers.distinct.map(({ peer }) => peer));
    const others = concerned.filter((peer) => peer !== null).filter((p) => !samePeer(p, heir));
    for (const address of new Set(others.map((peer) => peer.address))) this.send(address, farewell);
    this.vanish();
  }

  /** The last step of leaving: the requests that wait here are passed on. */
  vanish(): void {
    const relay = this.tables.successor?.address ?? this.ring.roster[0]?.address;
    for (const body of relay ? this.router.takeWaiting() : []) this.send(relay, body);

    this.#state = 'left';
    this.observer?.left();
    if (this.#recordedSuccessor !== null) this.port.successorChanged(this.ring.name, null);
  }

  /** A node that has no place yet would answer for the whole ring. */
  accepts(body: MemberBody): boolean {
    return this.#state === 'joined' || !isRouted(body);
  }

  receive(from: Peer, stamp: number, body: MemberBody): void {
    if (body.kind !== 'leave') this.stabilizer.heardFrom(from);

    switch (body.kind) {
      case 'request':
        this.router.route(body);
        return;
      case 'replicate':
        this.router.replicate(body);
        return;
      case 'sync':
        this.store.takeSync(from, body);
        this.router.resume();
        return;
      case 'leave':
        this.store.takeOver(from, body.entries);
        break;
    }
    this.stabilizer.receive(from, stamp, body);
  }

  /** The peer did not answer, or is not on the ring. What it was sent goes another way. */
  undelivered(to: Address, body: MemberBody): void {
    const peer = this.stabilizer.knownPeer(to) ?? this.#strangerAt(to);
    const wasOnlyACall = body.kind === 'recheck' && !this.tables.find(to);
    if (!wasOnlyACall) this.stabilizer.lose(peer);

    switch (body.kind) {
      case 'request':
        this.router.route({ ...body, arrived: false });
        return;
      case 'replicate':
        this.router.replicate(body);
        return;
      case 'sync':
        this.store.absorb(body.entries, []);
        return;
      case 'errand':
        if (this.#state === 'joined') this.stabilizer.errands.route(body);
        return;
    }
  }

  /** The only physical link to a peer has gone, so there is no need to time out. */
  linkLost(address: Address): void {
    const peer = this.stabilizer.knownPeer(address);
    if (peer) this.stabilizer.lose(peer);
  }

  #strangerAt(address: Address): Peer {
    for (const { profile } of this.tables.fingers.distinct) {
      const known = profile.successors.find((peer) => peer.address === address);
      if (known) return known;
    }
    return { address, id: this.ring.idOf(address), stores: true };
  }

  #settled(): void {
    if (this.#state === 'joining' && this.tables.successor) this.#state = 'joined';
    this.#record();
    this.store.update();
    this.router.resume();
  }

  #record(): void {
    const next = this.#state === 'joining' ? null : (this.tables.successor ?? this.self).address;
    if (next !== this.#recordedSuccessor) this.port.successorChanged(this.ring.name, next);
    this.#recordedSuccessor = next;
    this.observer?.update();
  }

  #afterExactly(delayMs: number, action: () => void): void {
    this.port.after(delayMs, () => {
      if (this.#state !== 'left') action();
    });
  }

  #stabilizeEvery(periodMs: number): void {
    this.#afterExactly(periodMs, () => {
      this.stabilizer.recheck();
      this.#stabilizeEvery(periodMs);
    });
  }
}
