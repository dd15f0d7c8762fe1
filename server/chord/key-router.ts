import type { KeyStore } from './key-store.ts';
import type { Answer, ReplicateBody, Request, RequestBody } from './messages.ts';
import { nextHop } from './next-hop.ts';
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

  get isHolding(): boolean {
    return this.#waiting.length > 0;
  }

  route(body: RequestBody): void {
    const { tables, store } = this.#parts;
    const { request, arrived } = body;
    const { id } = request.operation.key;

    if (this.#seat.self.stores) {
      const previous = tables.storersBehind[0];
      const owns = previous ? store.isAmongFirst(1, id) : arrived || !tables.storerAhead;
      if (owns && store.ready) {
        this.#serve(request);
        return;
      }
      if (owns) {
        this.#hold(body);
        return;
      }
      // The sender had not heard of a node that has joined in between.
      if (arrived) {
        this.#forward(previous, request, 'predecessor', true);
        return;
      }
    }

    const hop = nextHop(this.#seat, this.#parts, id);
    if (hop) this.#forward(hop.peer, request, hop.isOwner ? 'successor' : 'finger', hop.isOwner);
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
    const { request, entry } = body;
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
    const enough = holders.length >= Math.min(ring.replicas, ring.storers ?? ring.roster.length);
    const status = enough ? 'ok' : 'too-few-replicas';
    this.#parts.answer(request, { status, value: null, owner: holders[0] });
  }

  #serve(request: Request): void {
    const { operation } = request;
    const { store } = this.#parts;
    if (operation.kind === 'read') {
      const value = store.read(operation.key);
      this.#parts.answer(request, { status: value === null ? 'absent' : 'ok', value });
      return;
    }

    const held = store.entries.get(operation.key.name);
    const value = held?.value ?? null;
    // A delete that is sent again finds the key gone by its own doing.
    const isRepeat = held?.version === operation.version;
    if (operation.onlyIfPresent && value === null && !isRepeat) {
      this.#parts.answer(request, { status: 'absent', value });
      return;
    }
    const { kind: _kind, onlyIfPresent: _onlyIfPresent, ...entry } = operation;
    this.replicate({ kind: 'replicate', request, entry, holders: [] });
  }

  #hold(body: RequestBody): void {
    if (this.#waiting.length < MOST_WAITING) this.#waiting.push(body);
  }

  #forward(to: Peer, request: Request, reason: string, arrived: boolean): void {
    const step = traceStep(request.traceId, reason);
    this.#seat.send(to.address, { kind: 'request', request, arrived }, step);
  }
}
