import type { Seat } from './port.ts';
import { type Address, isOnRoster, type Peer } from './ring.ts';

const FIRST_RETRY_MS = 2000;
/** A node off the roster that stays silent this often is not coming back. */
const MOST_TRIES_OFF_ROSTER = 8;

export interface SilenceListener {
  stillMatters(peer: Peer): boolean;
  retry(peer: Peer): void;
  giveUp(peer: Peer): void;
}

/**
 * Peers that have left or did not answer. What others say of them is ignored until they speak.
 * Silence may be a cut link rather than a crash, so they are tried again, ever more rarely.
 */
export class SilentPeers {
  readonly #peers = new Map<Address, { readonly peer: Peer }>();
  readonly #seat: Seat;
  readonly #listener: SilenceListener;

  constructor(seat: Seat, listener: SilenceListener) {
    this.#seat = seat;
    this.#listener = listener;
  }

  has(peer: Peer): boolean {
    return this.#peers.size > 0 && this.#peers.has(peer.address);
  }

  add(peer: Peer): void {
    if (this.has(peer)) return;
    const silence = { peer };
    this.#peers.set(peer.address, silence);
    this.#retryLater(silence, 0);
  }

  /** @returns Whether it had been silent. */
  heardFrom(peer: Peer): boolean {
    return this.#peers.size > 0 && this.#peers.delete(peer.address);
  }

  #retryLater(silence: { readonly peer: Peer }, tries: number): void {
    const { peer } = silence;
    this.#seat.after(FIRST_RETRY_MS * 2 ** tries, () => {
      if (this.#peers.get(peer.address) !== silence) return;

      const hopeless = tries >= MOST_TRIES_OFF_ROSTER && !isOnRoster(this.#seat.ring, peer);
      if (hopeless) this.#listener.giveUp(peer);
      if (this.#listener.stillMatters(peer)) {
        this.#listener.retry(peer);
        this.#retryLater(silence, tries + 1);
      } else {
        this.#peers.delete(peer.address);
      }
    });
  }
}
