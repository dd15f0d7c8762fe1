import type { Id } from './identifiers.ts';
import { isRouted, Member, type MemberHost } from './member.ts';
import type {
  Answer,
  Body,
  MemberBody,
  Membership,
  Message,
  Operation,
  Request,
} from './messages.ts';
import { Pending } from './pending.ts';
import { type Port, type SeatObserver, type TraceStep, traceStep } from './port.ts';
import type { Address, Peer, Ring, RingName } from './ring.ts';
import { Searcher, type SearchQuery, type SearchResult } from './search.ts';

const REQUEST_TIMEOUT_MS = 15_000;

export interface JoinOptions {
  /** False joins as one of Hybrid Chord's temporary nodes. */
  readonly stores?: boolean;
  /** The node was on this ring when it crashed. */
  readonly restarted?: boolean;
  /** The node promises to have left by then. */
  readonly untilMs?: number;
}

/** Called with null if no answer came in time. */
export type OnAnswer = (answer: Answer | null) => void;

/** A Chord node, on any number of rings. One that is on several is a shared node. */
export class ChordNode implements MemberHost {
  readonly address: Address;
  readonly id: Id;
  readonly port: Port;
  readonly members = new Map<RingName, Member>();
  /** For the record only. Called for each seat that it takes. */
  observe: ((member: Member) => SeatObserver) | null = null;
  #memberships: readonly Membership[] = [];
  readonly #requests: Pending<Answer>;
  readonly #searcher: Searcher;

  constructor(address: Address, id: Id, port: Port) {
    this.address = address;
    this.id = id;
    this.port = port;
    this.#requests = new Pending(port);
    this.#searcher = new Searcher(this);
  }

  rings(): RingName[] {
    return [...this.members.keys()];
  }

  /** As last told to the watchers, so some may have run out. */
  memberships(): readonly Membership[] {
    return this.#memberships;
  }

  /** Takes a seat on a ring, and does no more: for `join`, and for setting up a ring at rest. */
  seatOn(ring: Ring, stores: boolean, untilMs = Number.POSITIVE_INFINITY): Member {
    if (this.members.has(ring.name)) throw new Error(`${this.address} is already on ${ring.name}`);
    const member = new Member(ring, { address: this.address, id: this.id, stores }, this);
    this.#memberships = [...this.#presentMemberships(), { ring: ring.name, untilMs }];
    this.members.set(ring.name, member);
    member.observer = this.observe?.(member) ?? null;
    return member;
  }

  /** @param contact A node on the ring, or null to found it. */
  join(ring: Ring, contact: Address | null, options: JoinOptions = {}): void {
    const member = this.seatOn(ring, options.stores ?? true, options.untilMs);
    member.stabilizer.alerts.restarted = options.restarted ?? false;
    if (contact === null) member.assumeSettled();
    else member.join(contact);
    this.#publishRings();
  }

  leave(ring: RingName): void {
    this.members.get(ring)?.leave();
    this.members.delete(ring);

    const promise = this.#memberships.find((each) => each.ring === ring);
    if (promise && promise.untilMs <= this.port.nowMs()) return;
    this.#memberships = this.#presentMemberships();
    this.#publishRings();
  }

  /** Gives up a seat with no farewell: for a node whose tables are filled in from outside. */
  vanishFrom(ring: RingName): void {
    this.members.get(ring)?.vanish();
    this.members.delete(ring);
    this.#memberships = this.#presentMemberships();
  }

  /** @param via A node that probably owns the key. If it does not, it routes the request on. */
  request(
    ring: RingName,
    operation: Operation,
    traceId: number | null,
    done: OnAnswer,
    via: Address = this.address,
  ): void {
    const member = this.members.get(ring);
    if (!member) {
      done(null);
      return;
    }

    const id = this.#requests.open(REQUEST_TIMEOUT_MS * (member.ring.patience ?? 1), done);
    const request = {
      id,
      requester: this.address,
      operation: placedOn(member.ring, operation),
      traceId,
    };
    const body = { kind: 'request', request, arrived: false } as const;
    if (via === this.address) member.router.route(body);
    else member.send(via, body, traceStep(traceId, 'successor'));
  }

  /** Tries an operation on one ring, then on every other that shared nodes lead to. */
  search(query: SearchQuery, done: (result: SearchResult | null) => void): void {
    this.#searcher.start(query, done);
  }

  /** Ends this node's searches with no result, as when they cannot come back. */
  abandonSearches(): void {
    this.#searcher.abandon();
  }

  answer(member: Member, request: Request, answer: Answer): void {
    if (request.requester === this.address) {
      this.#requests.settle(request.id, answer);
      return;
    }
    const step = traceStep(request.traceId, 'reply');
    member.send(request.requester, { kind: 'answer', requestId: request.id, answer }, step);
  }

  send(ring: RingName, to: Address, body: Body, step: TraceStep | null): void {
    const from: Peer = { address: this.address, id: this.id, stores: false };
    this.port.send(to, { ring, from, stamp: this.port.stamp(), body }, step);
  }

  receive({ ring, from, stamp, body }: Message): void {
    const member = this.members.get(ring);
    switch (body.kind) {
      case 'answer':
        this.#requests.settle(body.requestId, body.answer);
        return;
      case 'search':
      case 'search-result':
        this.#searcher.receive(body);
        return;
      case 'bounce':
        if (!isRouted(body.body)) member?.stabilizer.watchers.remove(from, stamp);
        member?.undelivered(from.address, body.body);
        return;
      default:
        if (member?.accepts(body)) member.receive(from, stamp, body);
        else this.#bounce(ring, from, body);
    }
  }

  /** A message has gone unacknowledged for as long as the link layer tries. */
  undelivered(to: Address, { ring, body }: Message): void {
    switch (body.kind) {
      case 'answer':
      case 'bounce':
      case 'search-result':
        return;
      case 'search':
        this.#searcher.undelivered(ring, to, body);
        return;
      default:
        this.members.get(ring)?.undelivered(to, body);
    }
  }

  linkLost(ring: RingName, address: Address): void {
    this.members.get(ring)?.linkLost(address);
  }

  /** This node has heard from another outside Chord. That can make two rings one again. */
  meet(ring: RingName, peer: Peer): void {
    this.members.get(ring)?.stabilizer.meet(peer);
  }

  /** One of several ways to a node has gone. Its predecessor is asked to find out if it lives. */
  suspect(ring: RingName, peer: Peer): void {
    this.members.get(ring)?.stabilizer.errands.reportSuspect(peer);
  }

  #bounce(ring: RingName, to: Peer, body: MemberBody): void {
    if (body.kind === 'unwatch') return;
    const step = body.kind === 'request' ? traceStep(body.request.traceId, 'retry') : null;
    this.send(ring, to.address, { kind: 'bounce', body }, step);
  }

  #presentMemberships(): Membership[] {
    return this.#memberships.filter(({ ring }) => this.members.has(ring));
  }

  /** Brings the chord tables of this node's watchers up to date. */
  #publishRings(): void {
    for (const member of this.members.values()) member.stabilizer.publish();
  }
}

function placedOn({ placeKey }: Ring, operation: Operation): Operation {
  const { name } = operation.key;
  return placeKey ? { ...operation, key: { name, id: placeKey(name) } } : operation;
}
