// Chord nodes on a bare network with seeded delays, which tests can cut, make lossy or crash.
import { converge } from '../../server/chord/converged.ts';
import { IdSpace } from '../../server/chord/identifiers.ts';
import { ChordNode } from '../../server/chord/node.ts';
import { inIdOrder } from '../../server/chord/ring.ts';
import { Random } from '../../server/common/random.ts';
import { Simulator } from '../../server/network/simulator.ts';
import { Transport } from '../../server/network/transport.ts';

export const nameOf = (id) => `N${id}`;

export class ChordLab {
  simulator = new Simulator(0);
  nodes = new Map();
  /** Every message sent, as `{ from, to, ring, kind, reason }`. */
  log = [];
  lossShare = 0;
  /** Nodes that can reach only one another. */
  cutOff = new Set();
  keysReceived = 0;
  #stamps = 0;

  constructor({ bits = 6, seed = 1 } = {}) {
    this.space = new IdSpace(bits);
    this.random = new Random(seed, 'lab');
    const medium = {
      path: (from, to) =>
        this.cutOff.has(from) === this.cutOff.has(to)
          ? { delayMs: 1 + 60 * this.random.fraction(), via: () => [] }
          : null,
      loses: () => this.lossShare > 0 && this.random.fraction() < this.lossShare,
    };
    this.transport = new Transport(this.simulator, medium, 500);
  }

  ring(name, rosterIds, settings = {}) {
    const roster = rosterIds.map((id) => ({ address: nameOf(id), id: BigInt(id), stores: true }));
    const defaults = { successors: 3, replicas: 1, proximity: false, stabilizeEveryMs: null };
    const idOf = (address) => BigInt(address.slice(1));
    return {
      name,
      space: this.space,
      idOf,
      probing: 'ordered',
      roster: inIdOrder(roster),
      ...defaults,
      ...settings,
    };
  }

  /** The node with this id, switched on if it was not. */
  node(id) {
    const address = nameOf(id);
    if (!this.nodes.has(address)) this.nodes.set(address, this.#boot(address, BigInt(id)));
    return this.nodes.get(address);
  }

  /** Puts each ring's roster on it, at rest. */
  setUp(...rings) {
    const seated = rings.map((ring) =>
      ring.roster.map(({ id }) => this.node(id).seatOn(ring, true)),
    );
    for (const members of seated) converge(members);
  }

  crash(id) {
    this.transport.detach(nameOf(id));
    this.nodes.delete(nameOf(id));
  }

  members(ring) {
    return [...this.nodes.values()].flatMap((node) => node.members.get(ring.name) ?? []);
  }

  wait(seconds) {
    this.simulator.runUntil(this.simulator.nowMs + 1000 * seconds);
  }

  key(id) {
    return { name: `K${id}`, id: BigInt(id) };
  }

  /** Runs the clock until `start` has been called back, and returns what with. */
  await(start) {
    const results = [];
    start((result) => results.push(result));
    while (results.length === 0) this.wait(0.1);
    return results[0];
  }

  read(id, ring, keyId) {
    const operation = { kind: 'read', key: this.key(keyId) };
    return this.await((done) => this.node(id).request(ring.name, operation, 1, done));
  }

  write(id, ring, keyId, value, onlyIfPresent = false) {
    const entry = { key: this.key(keyId), value, version: ++this.#stamps };
    const operation = { kind: 'write', onlyIfPresent, ...entry };
    return this.await((done) => this.node(id).request(ring.name, operation, null, done));
  }

  holdersOf(ring, keyId) {
    const holders = this.members(ring).filter(({ store }) => store.entries.has(`K${keyId}`));
    return holders.map(({ self }) => Number(self.id)).sort((a, b) => a - b);
  }

  #boot(address, id) {
    const endpoint = {
      address,
      receive: (message) => node.receive(message),
      undelivered: (to, message) => node.undelivered(to, message),
    };
    const node = new ChordNode(address, id, {
      nowMs: () => this.simulator.nowMs,
      stamp: () => ++this.#stamps,
      send: (to, message, step) => {
        const { ring, body } = message;
        this.log.push({ from: address, to, ring, kind: body.kind, reason: step?.reason });
        this.transport.send(endpoint, to, message, null);
      },
      after: (delayMs, action) =>
        this.simulator.after(delayMs, () => this.transport.isAttached(endpoint) && action()),
      distanceTo: () => 0,
      successorChanged: () => {},
      keysReceived: (_, count) => {
        this.keysReceived += count;
      },
    });
    this.transport.attach(endpoint);
    return node;
  }
}
