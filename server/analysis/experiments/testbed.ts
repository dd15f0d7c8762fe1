// The real Chord nodes and link layer, on a bare network with seeded delays.
import { converge } from '../../chord/converged.ts';
import { type Id, IdSpace } from '../../chord/identifiers.ts';
import type { Member } from '../../chord/member.ts';
import type { Answer, Body, Key, Message, Operation } from '../../chord/messages.ts';
import { ChordNode } from '../../chord/node.ts';
import type { TraceStep } from '../../chord/port.ts';
import { type Address, inIdOrder, type Ring, type RingName } from '../../chord/ring.ts';
import { Random } from '../../common/random.ts';
import { HOUR_MS, SECOND_MS } from '../../common/time.ts';
import { Simulator } from '../../network/simulator.ts';
import { type Endpoint, type Path, Transport } from '../../network/transport.ts';

const SHORTEST_DELAY_MS = 1;
const DELAY_SPREAD_MS = 60;
const RESEND_AFTER_MS = 500;
const STEP_S = 0.1;

/** For an experiment's set-up. */
export const TESTBED_NETWORK =
  'A message takes 1 to 61 ms, and one to a failed node times out after 2 s.';

export interface SentMessage {
  readonly from: Address;
  readonly to: Address;
  readonly ring: RingName;
  readonly kind: Body['kind'];
  /** Only the hops of a traced lookup have one. */
  readonly reason: string | undefined;
  timedOut: boolean;
}

export function nameOf(id: Id | number): Address {
  return `N${id}`;
}

export class Testbed {
  readonly simulator = new Simulator(0);
  readonly nodes = new Map<Address, ChordNode>();
  readonly space: IdSpace;
  readonly random: Random;
  /** Messages by kind, without acknowledgements and repeats. */
  readonly counts = new Map<Body['kind'], number>();
  /** While this is a list, every message is added to it. */
  log: SentMessage[] | null = null;
  /** False stops every timer, and carries nothing but requests and their answers. */
  stabilizes = true;
  lossShare = 0;
  /** Nodes that can reach only one another. */
  cutOff = new Set<Address>();
  keysReceived = 0;
  lastArrivalMs = 0;

  #stamps = 0;
  readonly #seed: number;
  readonly #transport: Transport<Message>;
  readonly #logged = new WeakMap<Message, SentMessage>();

  constructor({ bits = 32, seed = 1 }: { bits?: number; seed?: number } = {}) {
    this.space = new IdSpace(bits);
    this.random = new Random(seed, 'lab');
    this.#seed = seed;
    const medium = {
      path: (from: Address, to: Address) => this.#path(from, to),
      loses: () => this.lossShare > 0 && this.random.fraction() < this.lossShare,
    };
    this.#transport = new Transport(this.simulator, medium, RESEND_AFTER_MS);
  }

  get messages(): number {
    return [...this.counts.values()].reduce((sum, count) => sum + count, 0);
  }

  /** So many different places. */
  drawIds(count: number): number[] {
    const drawn = new Set<number>();
    while (drawn.size < count) drawn.add(this.random.below(2 ** this.space.bits));
    return [...drawn];
  }

  ring(name: RingName, rosterIds: readonly number[], settings: Partial<Ring> = {}): Ring {
    const roster = rosterIds.map((id) => ({ address: nameOf(id), id: BigInt(id), stores: true }));
    return {
      name,
      space: this.space,
      successors: 3,
      replicas: 1,
      proximity: false,
      stabilizeEveryMs: null,
      probing: 'ordered',
      seed: this.#seed,
      roster: inIdOrder(roster),
      idOf: (address) => BigInt(address.slice(1)),
      ...settings,
    };
  }

  /** The node with this id, switched on if it was not. */
  node(id: Id | number): ChordNode {
    return this.nodes.get(nameOf(id)) ?? this.#boot(nameOf(id), BigInt(id));
  }

  /** Puts each ring's roster on it, at rest. */
  setUp(...rings: Ring[]): void {
    const seated = rings.map((ring) =>
      ring.roster.map(({ id }) => this.node(id).seatOn(ring, true)),
    );
    for (const members of seated) converge(members);
  }

  crash(id: Id | number): void {
    this.#transport.detach(nameOf(id));
    this.nodes.delete(nameOf(id));
  }

  members(ring: Ring): Member[] {
    return [...this.nodes.values()].flatMap((node) => node.members.get(ring.name) ?? []);
  }

  wait(seconds: number): void {
    this.simulator.runUntil(this.simulator.nowMs + SECOND_MS * seconds);
  }

  /** Runs the clock until something holds. */
  waitUntil(holds: () => boolean): void {
    const limitMs = this.simulator.nowMs + HOUR_MS;
    while (!holds()) {
      if (this.simulator.nowMs > limitMs) throw new Error('the testbed waited an hour in vain');
      this.wait(STEP_S);
    }
  }

  /** Runs the clock until `start` has been called back, and returns what with. */
  await<Result>(start: (done: (result: Result) => void) => void): Result {
    const results: Result[] = [];
    start((result) => results.push(result));
    this.waitUntil(() => results.length > 0);
    return results[0];
  }

  key(id: number): Key {
    return { name: `K${id}`, id: BigInt(id) };
  }

  read(id: Id | number, ring: Ring, keyId: number): Answer | null {
    const operation = { kind: 'read', key: this.key(keyId) } as const;
    return this.await((done) => this.node(id).request(ring.name, operation, 1, done));
  }

  write(
    id: Id | number,
    ring: Ring,
    keyId: number,
    value: string | null,
    onlyIfPresent = false,
  ): Answer | null {
    const entry = { key: this.key(keyId), value, version: ++this.#stamps };
    const operation: Operation = { kind: 'write', onlyIfPresent, ...entry };
    return this.await((done) => this.node(id).request(ring.name, operation, null, done));
  }

  holdersOf(ring: Ring, keyId: number): number[] {
    const { name } = this.key(keyId);
    const holders = this.members(ring).filter(({ store }) => store.entries.has(name));
    return holders.map(({ self }) => Number(self.id)).sort((a, b) => a - b);
  }

  #path(from: Address, to: Address): Path | null {
    if (this.cutOff.has(from) !== this.cutOff.has(to)) return null;
    return { delayMs: SHORTEST_DELAY_MS + DELAY_SPREAD_MS * this.random.fraction(), via: () => [] };
  }

  #send(sender: Endpoint<Message>, to: Address, message: Message, step: TraceStep | null): void {
    const { kind } = message.body;
    if (!this.stabilizes && kind !== 'request' && kind !== 'answer') return;

    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1);
    if (this.log) {
      const { ring } = message;
      const sent = { from: sender.address, to, ring, kind, reason: step?.reason, timedOut: false };
      this.log.push(sent);
      this.#logged.set(message, sent);
    }
    this.#transport.send(sender, to, message, null);
  }

  #boot(address: Address, id: Id): ChordNode {
    const endpoint: Endpoint<Message> = {
      address,
      receive: (message): void => {
        this.lastArrivalMs = this.simulator.nowMs;
        node.receive(message);
      },
      undelivered: (to, message): void => {
        const sent = this.#logged.get(message);
        if (sent) sent.timedOut = true;
        node.undelivered(to, message);
      },
    };
    const node = new ChordNode(address, id, {
      nowMs: () => this.simulator.nowMs,
      stamp: () => ++this.#stamps,
      send: (to, message, step) => this.#send(endpoint, to, message, step),
      after: (delayMs, action): void => {
        if (!this.stabilizes) return;
        this.simulator.after(delayMs, () => this.#transport.isAttached(endpoint) && action());
      },
      distanceTo: () => 0,
      successorChanged: (): void => {},
      keysReceived: (_, count): void => {
        this.keysReceived += count;
      },
    });
    this.#transport.attach(endpoint);
    this.nodes.set(address, node);
    return node;
  }
}
