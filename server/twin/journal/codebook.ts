import type { Address, Peer, RingName } from '../../chord/ring.ts';
import type { Identities } from '../identities.ts';
import { MAIN_CHORD } from '../overlay/calls.ts';
import { type Scenario, spanOf } from '../scenario.ts';
import { MAIN_CHORD_NUMBER, type PeerCode, type PeersCode, type TimeCode } from './format.ts';
import type { Index } from './index-shelf.ts';

/** The short forms in which a journal has nodes, rings and times. */
export class Codebook {
  /** Ring by ring in order of id, so that a successor list is a few runs of numbers. */
  readonly addresses: Address[];
  readonly identities: Identities;
  readonly #nodeNumbers: Map<Address, number>;
  readonly #subChords: readonly string[];
  readonly #ringNumbers: ReadonlyMap<RingName, number>;
  readonly #startMs: number;
  readonly #peers = new Map<PeerCode, Peer>();
  readonly #followers = new WeakMap<readonly Peer[], PeersCode | number>();

  constructor(scenario: Scenario, { addresses, identities }: Index) {
    this.addresses = [...addresses];
    this.identities = identities;
    this.#nodeNumbers = new Map(addresses.map((address, index) => [address, index]));
    this.#subChords = scenario.subChords.map(({ name }) => name);
    this.#ringNumbers = new Map(this.#subChords.map((name, index) => [name, index]));
    this.#startMs = spanOf(scenario).fromMs;
  }

  /** For a node that was not there at the start. */
  addNode(address: Address): void {
    this.#nodeNumbers.set(address, this.addresses.push(address) - 1);
  }

  hasNode(address: Address): boolean {
    return this.#nodeNumbers.has(address);
  }

  nodeNumber(address: Address): number {
    const number = this.#nodeNumbers.get(address);
    if (number === undefined) throw new Error(`${address} is not in this run`);
    return number;
  }

  ringNumber(ring: RingName): number {
    const number = ring === MAIN_CHORD ? MAIN_CHORD_NUMBER : this.#ringNumbers.get(ring);
    if (number === undefined) throw new Error(`${ring} is not in this run`);
    return number;
  }

  ringName(number: number): RingName {
    return number === MAIN_CHORD_NUMBER ? MAIN_CHORD : this.#subChords[number];
  }

  timeCode(timeMs: number): TimeCode {
    return timeMs === Infinity ? null : timeMs - this.#startMs;
  }

  timeMs(code: TimeCode): number {
    return code === null ? Infinity : code + this.#startMs;
  }

  peerCode({ address, stores }: Peer): PeerCode {
    const number = this.nodeNumber(address);
    return stores ? number : -1 - number;
  }

  peer(code: PeerCode): Peer {
    let peer = this.#peers.get(code);
    if (!peer) {
      const stores = code >= 0;
      peer = { ...this.identities.peerOf(this.addresses[stores ? code : -1 - code]), stores };
      this.#peers.set(code, peer);
    }
    return peer;
  }

  peersCode(peers: readonly Peer[]): PeersCode {
    const runs: PeersCode = [];
    let first = 0;
    let count = 0;
    for (const peer of peers) {
      const code = this.peerCode(peer);
      if (count > 0 && code !== first + count) {
        runs.push(runOf(first, count));
        count = 0;
      }
      if (count === 0) first = code;
      count++;
    }
    if (count > 0) runs.push(runOf(first, count));
    return runs;
  }

  /** For a node's successors, which all its watchers share. */
  followersCode(peer: Peer, followers: readonly Peer[]): PeersCode | number {
    let code = this.#followers.get(followers);
    if (code === undefined) {
      const first = this.peerCode(peer) + 1;
      const followOn = followers.every((other, step) => this.peerCode(other) === first + step);
      code = followOn ? followers.length : this.peersCode(followers);
      this.#followers.set(followers, code);
    }
    return code;
  }

  followers(peer: PeerCode, code: PeersCode | number): Peer[] {
    return this.peers(typeof code === 'number' ? [[peer + 1, code]] : code);
  }

  peers(runs: PeersCode): Peer[] {
    return runs.flatMap((run) => {
      const [first, count] = typeof run === 'number' ? [run, 1] : run;
      return Array.from({ length: count }, (_, step) => this.peer(first + step));
    });
  }
}

function runOf(first: PeerCode, count: number): PeersCode[number] {
  return count === 1 ? first : [first, count];
}
