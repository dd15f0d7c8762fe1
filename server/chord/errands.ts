import { between, type Id, inArc } from './identifiers.ts';
import type { Errand, ErrandBody } from './messages.ts';
import type { Seat } from './port.ts';
import type { Peer } from './ring.ts';
import type { Tables } from './tables.ts';

export interface ErrandListener {
  /** A peer that should follow this node may have crashed, or may have been overlooked. */
  suspected(peer: Peer): void;
  /** One of this node's fingers may have crashed. */
  alerted(): void;
}

/** Upkeep that has to travel round the ring, to the last node before some place. */
export class Errands {
  readonly #seat: Seat;
  readonly #tables: Tables;
  readonly #listener: ErrandListener;

  constructor(seat: Seat, tables: Tables, listener: ErrandListener) {
    this.#seat = seat;
    this.#tables = tables;
    this.#listener = listener;
  }

  /** Looks up the fingers that lie beyond the successor list. */
  findFingers(): void {
    const { ring } = this.#seat;
    const { successors, fingers } = this.#tables;
    const farthest = successors.at(-1);
    const listCoversRing = successors.length < ring.successors;
    if (!farthest || listCoversRing) return;

    for (let level = fingers.levelOf(farthest) + 1; level < ring.space.bits; level++) {
      this.findFinger(level);
    }
  }

  findFinger(level: number): void {
    const { self, ring } = this.#seat;
    this.#start(ring.space.ahead(self.id, level), { kind: 'find', asker: self });
  }

  /** Has the peer's predecessor, which can mend the ring there, look into it. */
  reportSuspect(peer: Peer): void {
    this.#start(peer.id, { kind: 'suspect', peer });
  }

  /**
   * A crashed node takes the list of its watchers with it. They are the nodes with a finger that
   * starts in its arc, (from, to], so they lie a power of two behind that arc.
   */
  alertWatchersOf(from: Id, to: Id): void {
    const { self, ring } = this.#seat;
    const { predecessor } = this.#tables;
    // Below this level the arcs hold no node but this one and its predecessor.
    const lowest = predecessor ? ring.space.levelOf(predecessor.id, self.id) : 0;

    for (let level = lowest; level < ring.space.bits; level++) {
      const first = ring.space.ahead(ring.space.behind(from, level), 0);
      this.#start(first, { kind: 'alert', upTo: ring.space.behind(to, level) });
    }
  }

  /** Each hop gets strictly nearer to the target, so an errand cannot circle. */
  route(body: ErrandBody): void {
    const next = this.#tables.closestBefore(body.target);
    if (next) this.#seat.send(next.address, body);
    else this.#carryOut(body);
  }

  #start(target: Id, errand: Errand): void {
    this.route({ kind: 'errand', target, errand });
  }

  #carryOut({ target, errand }: ErrandBody): void {
    switch (errand.kind) {
      case 'find':
        this.#answerFind(errand.asker);
        return;
      case 'suspect':
        this.#listener.suspected(errand.peer);
        return;
      case 'alert':
        this.#passAlertOn(target, errand.upTo);
        return;
    }
  }

  #answerFind(asker: Peer): void {
    const { self } = this.#seat;
    const { successor, successors } = this.#tables;
    if (asker.address === self.address) return;
    // A successor that asks for its own place has restarted, and has forgotten who watches it.
    if (successor?.address === asker.address) this.#listener.suspected(asker);
    this.#seat.send(asker.address, { kind: 'found', peers: [...successors, self] });
  }

  /** Rechecks the node after `target` if it is still in the arc, and goes on from there. */
  #passAlertOn(target: Id, upTo: Id): void {
    const { self, ring } = this.#seat;
    const next = this.#tables.successor ?? self;
    const inRange = next.id === target || (target !== upTo && inArc(next.id, target, upTo));
    if (!inRange) return;

    if (next === self) this.#listener.alerted();
    else this.#seat.send(next.address, { kind: 'recheck' });

    const rest = ring.space.ahead(next.id, 0);
    if (next !== self && (rest === upTo || between(rest, next.id, upTo)) && next.id !== upTo) {
      this.#start(rest, { kind: 'alert', upTo });
    }
  }
}
