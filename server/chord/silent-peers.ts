import type { Seat } from './port.ts';
import { type Address, isOnRoster, type Peer } from './ring.ts';

const FIRST_RETRY_MS = 2000;
/** A node off the roster that stays silent this often is not coming back. */
const MOST_TRIES_OFF_ROSTER = 8;

export interface SilenceListener {
  /** Others speak of it as being where this node has need of it. */
  isMissed(peer: Peer): boolean;
  isOwedNews(peer: Peer): boolean;
  retry(peer: Peer): void;
  giveUp(peer: Peer): void;
}

interface Silence {
  readonly peer: Peer;
  wasMissed: boolean;
}

/**
 * Peers that have left or did not answer. What others say of them is ignored until they speak.
 * Silence may be a cut link rather than a crash, so they are tried again, ever more rarely.
 */
export class SilentPeers {
  /** Goes up with every change to who they are. */
  version = 0;
  readonly #peers = new Map<Address, Silence>();
  readonly #seat: Seat;
  readonly #listener: SilenceListener;

  constructor(seat: Seat, listener: SilenceListener) {
    this.#seat = seat;
    this.#listener = listener;
  }

  has(peer: Peer): boolean {
    return this.#peers.size > 0 && this.#peers.has(peer.address);
  }

  peers(): Peer[] {
    return Array.from(this.#peers.values(), ({ peer }) => peer);
  }

  add(peer: Peer): void {
    if (!this.has(peer)) this.#begin(peer);
  }

  /** To be called after every change to the tables. One that others speak of anew may be back. */
  update(): void {
    for (const silence of this.#peers.values()) {
      const isMissed = this.#listener.isMissed(silence.peer);
      if (isMissed && !silence.wasMissed) this.#begin(silence.peer);
      silence.wasMissed = isMissed;
    }
  }

  /** @returns Whether it had been silent. */
  heardFrom(peer: Peer): boolean {
    return this.#peers.size > 0 && this.#end(peer);
  }

  #end(peer: Peer): boolean {
    const wasSilent = this.#peers.delete(peer.address);
    if (wasSilent) this.version++;
    return wasSilent;
  }

  #begin(peer: Peer): void {
    const silence = { peer, wasMissed: true };
    this.#peers.set(peer.address, silence);
    this.version++;
    this.#retryLater(silence, 0);
  }

  #retryLater(silence: Silence, tries: number): void {
    const { peer } = silence;
    this.#seat.after(FIRST_RETRY_MS * 2 ** tries, () => {
      if (this.#peers.get(peer.address) !== silence) return;

      const hopeless = tries >= MOST_TRIES_OFF_ROSTER && !isOnRoster(this.#seat.ring, peer);
      if (hopeless) this.#listener.giveUp(peer);
      if (this.#listener.isMissed(peer) || this.#listener.isOwedNews(peer)) {
        this.#listener.retry(peer);
        this.#retryLater(silence, tries + 1);
      } else {
        this.#end(peer);
        this.#seat.observer?.update();
      }
    });
  }
}
