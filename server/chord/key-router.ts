import { between, type Id } from './identifiers.ts';
import type { KeyStore } from './key-store.ts';
import type { Answer, ReplicateBody, Request, RequestBody } from './messages.ts';
import { type Seat, traceStep } from './port.ts';
import type { Peer } from './ring.ts';
import type { SilentPeers } from './silent-peers.ts';
import type { Tables } from './tables.ts';

/** Past this, waiting requests are dropped, and their requesters time out. */
const MOST_WAITING = 10_000;

export interface RouterParts {
  readonly tables: Tables;
  readonly store: KeyStore;
  readonly silent: SilentPeers;
  answer(request: Request, answer: Answer): void;
}

/** Carries reads and writes to a key's owner, and writes on along its replicas. */
export class KeyRouter {
  #waiting: RequestBody[] = [];
  readonly #seat: Seat;
  readonly #parts: RouterParts;

  constructor(seat: Seat, parts: RouterParts) {
    this.#seat = seat;
    this.#parts = parts;
  }

  route(body: RequestBody): void {
    const { tables, store } = this.#parts;
    const { request, arrived } = body;
    const { id } = request.operation.key;

    if (this.#seat.self.stores) {
      const previous = tables.storersBehind[0];
      const owns = previous ? store.isAmongFirst(1, id) : arrived || !tables.storerAhead;
      if (owns && store.ready) return void this.#serve(request);
      if (owns) return void this.#hold(body);
      // The sender had not heard of a node that has joined in between.
      if (arrived) return void this.#forward(previous, request, 'predecessor', true);
    }

    const owner = tables.ownerAhead(id);
    const next = owner ?? this.#nextHop(id);
    if (next) this.#forward(next, request, owner ? 'successor' : 'finger', owner !== undefined);
    else this.#hold(body);
  }

  /** To be called whenever a request that had to wait may be able to go on. */
  resume(): void {
    if (this.#waiting.length === 0) return;
    for (const body of this.takeWaiting()) this.route(body);
  }

  takeWaiting(): RequestBody[] {
    const waiting = this.#waiting;
    this.#waiting = [];
    return waiting;
  }

  /** Stores a write here and passes it on. The last holder acknowledges it. */
  replicate(body: ReplicateBody): void {
    const { self, ring } = this.#seat;
    const { tables, store } = this.#parts;
    const { request, entry, replaced } = body;
    const holders = body.holders.includes(self.address)
      ? body.holders
      : [...body.holders, self.address];

    const next = tables.successors.find((peer) => peer.stores && !holders.includes(peer.address));
    if (next && holders.length < ring.replicas) {
      store.absorb([entry], [...holders, next.address]);
      this.#seat.send(next.address, { ...body, holders }, traceStep(request.traceId, 'replica'));
      return;
    }

    store.absorb([entry], holders);
    // A node that is cut off must not promise what its own crash would undo.
    const ok = holders.length >= Math.min(ring.replicas, ring.roster.length);
    this.#parts.answer(request, { ok, value: replaced });
  }

  #serve(request: Request): void {
    const { operation } = request;
    const value = this.#parts.store.valueOf(operation.key.name);
    if (operation.kind === 'read') {
      this.#parts.answer(request, { ok: true, value });
      return;
    }
    const entry = { key: operation.key, value: operation.value, version: operation.version };
    this.replicate({ kind: 'replicate', request, entry, replaced: value, holders: [] });
  }

  #hold(body: RequestBody): void {
    if (this.#waiting.length < MOST_WAITING) this.#waiting.push(body);
  }

  #forward(to: Peer, request: Request, reason: string, arrived: boolean): void {
    const step = traceStep(request.traceId, reason);
    this.#seat.send(to.address, { kind: 'request', request, arrived }, step);
  }

  #nextHop(id: Id): Peer | null {
    const { tables } = this.#parts;
    const closest = tables.closestBefore(id);
    const finger = closest && this.#seat.ring.proximity && tables.fingers.get(closest.address);
    if (!finger) return closest;

    // Any of a finger's successors short of the key does as well as the finger itself.
    let nearest = finger.peer;
    let least = this.#seat.port.distanceTo(nearest.address);
    for (const peer of finger.profile.successors) {
      if (!between(peer.id, finger.peer.id, id)) break;
      if (this.#parts.silent.has(peer)) continue;
      const distance = this.#seat.port.distanceTo(peer.address);
      if (distance < least) [nearest, least] = [peer, distance];
    }
    return nearest;
  }
}
