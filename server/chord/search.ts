// The papers' lookup across rings: try this ring, find a shared node through the chord tables, and
// go on ring by ring, depth first. A key that is nowhere costs a walk round every ring.
import { inArc } from './identifiers.ts';
import type { Member } from './member.ts';
import {
  type Finding,
  type Operation,
  ringsIn,
  type Search,
  type SearchBody,
  type SearchLeg,
  type SearchScope,
} from './messages.ts';
import type { ChordNode } from './node.ts';
import { Pending } from './pending.ts';
import { traceStep } from './port.ts';
import type { Address, RingName } from './ring.ts';

export interface SearchQuery {
  readonly ring: RingName;
  readonly operation: Operation;
  readonly traceId: number | null;
  readonly timeoutMs: number;
  readonly scope?: SearchScope;
}

export interface SearchResult {
  readonly finding: Finding | null;
  readonly passedRings: readonly RingName[];
}

export class Searcher {
  readonly #node: ChordNode;
  readonly #searches: Pending<SearchResult>;

  constructor(node: ChordNode) {
    this.#node = node;
    this.#searches = new Pending(node.port);
  }

  start(query: SearchQuery, done: (result: SearchResult | null) => void): void {
    const { ring, operation, traceId, timeoutMs, scope = {} } = query;
    const member = this.#node.members.get(ring);
    if (!member) {
      done(null);
      return;
    }

    const id = this.#searches.open(timeoutMs, done);
    const origin = this.#node.address;
    this.#enter(member, {
      id,
      origin,
      operation,
      traceId,
      passedRings: [],
      triedNodes: [],
      legs: [],
      scope,
      finding: null,
    });
  }

  abandon(): void {
    this.#searches.abandon();
  }

  receive(body: SearchBody): void {
    if (body.kind === 'search') this.#explore(body.search, body.walking);
    else this.#sendBack(body.search, body.finding, body.wayBack, 'reply');
  }

  undelivered(ring: RingName, to: Address, body: SearchBody): void {
    this.#node.linkLost(ring, to);
    this.#explore(body.search, this.#node.members.has(ring));
  }

  #enter(member: Member, before: Search): void {
    const { self, ring } = member;
    const search: Search = {
      ...before,
      passedRings: [...before.passedRings, ring.name],
      legs: [...before.legs, { ring: ring.name, entry: self, cache: self.address }],
    };
    const { home = ring.name, everyCopy } = search.scope;
    if (home !== ring.name) {
      this.#explore(search, true);
      return;
    }

    this.#node.request(ring.name, search.operation, search.traceId, (answer) => {
      // Without an answer the ring is not known to lack the key, so the origin must time out.
      if (!answer) return;
      const finding = { ring: ring.name, answer };
      if (answer.status === 'absent' && !search.scope.home) this.#explore(search, true);
      else if (!everyCopy || answer.status !== 'ok') this.#finish(search, finding, 'reply');
      else this.#explore({ ...search, finding: search.finding ?? finding }, true);
    });
  }

  /** @param walking This node is the next on the walk round the ring, not a detour to a shared node. */
  #explore(arrived: Search, walking: boolean): void {
    const leg = arrived.legs[arrived.legs.length - 1];
    const member = this.#node.members.get(leg.ring);
    const isCache = leg.cache === this.#node.address;
    const walksOn = member !== undefined && (walking || isCache);
    const search = walksOn ? withCache(arrived, leg, this.#node.address) : arrived;

    const untried = this.#node.rings().find((ring) => !search.passedRings.includes(ring));
    const sideRing = untried === undefined ? undefined : this.#node.members.get(untried);
    if (sideRing) this.#enter(sideRing, search);
    else if (walksOn) this.#walkOn(member, search, leg);
    else if (!isCache) this.#pass(search, leg.cache, 'cache', true);
    else this.#backtrack(search, 'cache');
  }

  #walkOn({ tables, self }: Member, search: Search, leg: SearchLeg): void {
    const nowMs = this.#node.port.nowMs();
    const shared = tables.fingers.distinct.find(
      ({ peer, profile }) =>
        ringsIn(profile, nowMs).some((ring) => !search.passedRings.includes(ring)) &&
        !search.triedNodes.includes(peer.address),
    );
    if (shared) {
      const triedNodes = [...search.triedNodes, shared.peer.address];
      this.#pass({ ...search, triedNodes }, shared.peer.address, 'cross', false);
      return;
    }

    const { successor } = tables;
    const cameRound = !successor || inArc(leg.entry.id, self.id, successor.id);
    if (cameRound) this.#backtrack(search, 'walk');
    else this.#pass(search, successor.address, 'walk', true);
  }

  /**
   * This ring is exhausted: go on with the one before, from its cache node.
   * @param reason The step back to where it was entered is the last of a walk that has come round.
   */
  #backtrack(search: Search, reason: 'walk' | 'cache'): void {
    const legs = search.legs.slice(0, -1);
    const leg = legs.at(-1);
    if (!leg) {
      this.#finish(search, search.finding, reason);
      return;
    }

    const { entry, ring } = search.legs[legs.length];
    const shorter = { ...search, legs };
    if (entry.address === this.#node.address) {
      this.#explore(shorter, false);
      return;
    }
    // The way out is the way in: the shared node may have further rings, too.
    const body: SearchBody = { kind: 'search', search: shorter, walking: false };
    this.#node.send(ring, entry.address, body, traceStep(search.traceId, reason));
  }

  #pass(search: Search, to: Address, reason: string, walking: boolean): void {
    const { ring } = search.legs[search.legs.length - 1];
    const step = traceStep(search.traceId, reason);
    this.#node.send(ring, to, { kind: 'search', search, walking }, step);
  }

  #finish(search: Search, finding: Finding | null, reason: string): void {
    const wayBack = search.legs.map(({ entry }) => entry.address);
    this.#sendBack(search, finding, wayBack, reason);
  }

  #sendBack(
    search: Search,
    finding: Finding | null,
    way: readonly Address[],
    reason: string,
  ): void {
    const here = way.indexOf(this.#node.address);
    const wayBack = here < 0 ? way : way.slice(0, here);
    const next = wayBack.at(-1);
    if (next === undefined) {
      this.#searches.settle(search.id, { finding, passedRings: search.passedRings });
      return;
    }
    const { ring } = search.legs[wayBack.length - 1];
    const body: SearchBody = { kind: 'search-result', search, finding, wayBack };
    this.#node.send(ring, next, body, traceStep(search.traceId, reason));
  }
}

function withCache(search: Search, leg: SearchLeg, cache: Address): Search {
  return { ...search, legs: search.legs.with(-1, { ...leg, cache }) };
}
