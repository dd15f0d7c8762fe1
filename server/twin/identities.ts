import { type Id, SHA1_SPACE } from '../chord/identifiers.ts';
import type { Address, Peer } from '../chord/ring.ts';

/** What sets a node apart. By default it stores keys, and its id is SHA-1 of its address. */
export interface Identity {
  readonly id?: Id;
  /** One of Hybrid Chord's, which route but hold no keys. */
  readonly temporary?: boolean;
  /** What else it is known by, such as its MAC address or its class. */
  readonly label?: string;
}

/** Who the nodes of a run are. A node keeps its identity; with a new one it has a new address. */
export class Identities {
  readonly #special = new Map<Address, Identity>();

  set(address: Address, identity: Identity): void {
    if (Object.keys(identity).length > 0) this.#special.set(address, identity);
  }

  /** Those that are not as by default. */
  entries(): [Address, Identity][] {
    return [...this.#special];
  }

  idOf(address: Address): Id {
    return this.#special.get(address)?.id ?? SHA1_SPACE.hash(address);
  }

  /** As 40 hex digits. */
  chordIdOf(address: Address): string {
    return hexOf(this.idOf(address));
  }

  labelOf(address: Address): string | null {
    return this.#special.get(address)?.label ?? null;
  }

  /** On a ring that it belongs to. */
  peerOf(address: Address): Peer {
    return { address, id: this.idOf(address), stores: !this.#special.get(address)?.temporary };
  }
}

export function hexOf(id: Id): string {
  return id.toString(16).padStart(SHA1_SPACE.bits / 4, '0');
}
