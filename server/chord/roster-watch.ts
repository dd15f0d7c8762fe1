import { between } from './identifiers.ts';
import type { Seat } from './port.ts';
import { firstIndexFrom, type Peer } from './ring.ts';
import type { Tables } from './tables.ts';

const FIRST_CALL_MS = 2000;
const LONGEST_WAIT_MS = 30_000;
const CALLS_PER_ROUND = 16;

/**
 * Calls on the roster's nodes that should lie between this node and its successor. Stabilization
 * alone cannot join two rings that have lost all knowledge of each other; this does.
 */
export class RosterWatch {
  #running = false;
  #turn = 0;
  readonly #seat: Seat;
  readonly #tables: Tables;
  readonly #seekPredecessor: () => void;

  constructor(seat: Seat, tables: Tables, seekPredecessor: () => void) {
    this.#seat = seat;
    this.#tables = tables;
    this.#seekPredecessor = seekPredecessor;
  }

  /** To be called after every change to the tables. */
  update(): void {
    if (this.#running || (!this.#lacksPredecessor() && this.#skipped(1).length === 0)) return;
    this.#running = true;
    this.#turn = 0;
    this.#callLater(FIRST_CALL_MS);
  }

  #callLater(waitMs: number): void {
    this.#seat.after(waitMs, () => {
      const skipped = this.#skipped(Number.POSITIVE_INFINITY);
      this.#running = skipped.length > 0 || this.#lacksPredecessor();
      if (!this.#running) return;

      if (this.#lacksPredecessor()) this.#seekPredecessor();
      for (let call = 0; call < Math.min(CALLS_PER_ROUND, skipped.length); call++) {
        this.#seat.send(skipped[this.#turn++ % skipped.length].address, { kind: 'recheck' });
      }
      this.#callLater(Math.min(2 * waitMs, LONGEST_WAIT_MS));
    });
  }

  #lacksPredecessor(): boolean {
    return this.#tables.successor !== null && this.#tables.predecessor === null;
  }

  #skipped(most: number): Peer[] {
    const { self, ring } = this.#seat;
    const end = this.#tables.successor ?? self;
    const first = firstIndexFrom(ring.roster, self.id);
    const skipped: Peer[] = [];

    for (let step = 0; step < ring.roster.length && skipped.length < most; step++) {
      const peer = ring.roster[(first + step) % ring.roster.length];
      if (between(peer.id, self.id, end.id)) skipped.push(peer);
      else if (peer.id !== self.id) break;
    }
    return skipped;
  }
}
