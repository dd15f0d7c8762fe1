import type { Errands } from './errands.ts';
import type { Seat } from './port.ts';
import { samePeer } from './ring.ts';
import type { Tables } from './tables.ts';
import { throttled } from './throttle.ts';

/** An alert can go astray while the ring is broken elsewhere too, so it is sent once more. */
const REPEAT_AFTER_MS = 30_000;

/** Tells the watchers of a crashed node, as soon as the ring is whole again where it was. */
export class CrashAlerts {
  /** This node has restarted, and those who watched it may still think that they do. */
  restarted = false;
  successorLost = false;
  /** To be called after every change to the tables. */
  readonly update: () => void;
  readonly #seat: Seat;
  readonly #tables: Tables;
  readonly #errands: Errands;

  constructor(seat: Seat, tables: Tables, errands: Errands) {
    this.#seat = seat;
    this.#tables = tables;
    this.#errands = errands;

    const send = throttled(seat, () => this.#send());
    this.update = (): void => {
      if ((this.restarted || this.successorLost) && this.#isWhole()) send();
    };
  }

  #isWhole(): boolean {
    const { predecessor, fingers } = this.#tables;
    return !!predecessor && samePeer(fingers.distinct[0]?.profile.predecessor, this.#seat.self);
  }

  #send(): void {
    const { predecessor, successor } = this.#tables;
    const { self } = this.#seat;
    const { restarted, successorLost } = this;
    if (!predecessor || !successor || !this.#isWhole()) return;
    this.restarted = false;
    this.successorLost = false;

    const alert = (): void => {
      if (successorLost) this.#errands.alertWatchersOf(self.id, successor.id);
      if (restarted) this.#errands.alertWatchersOf(predecessor.id, self.id);
    };
    if (restarted) this.#seat.send(predecessor.address, { kind: 'recheck' });
    alert();
    this.#seat.after(REPEAT_AFTER_MS, alert);
  }
}
