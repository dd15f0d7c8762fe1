// Real searches by Chord nodes, under the model's assumptions: rings at rest, routes by fingers
// alone, and messages that always arrive, after an exponential delay with a mean of 1 ms.
import { converge, placeEntries } from '../../chord/converged.ts';
import type { Id } from '../../chord/identifiers.ts';
import type { Member } from '../../chord/member.ts';
import type { Entry } from '../../chord/messages.ts';
import { ChordNode } from '../../chord/node.ts';
import type { Port, TraceStep } from '../../chord/port.ts';
import type { Ring } from '../../chord/ring.ts';
import { Random } from '../../common/random.ts';
import { HOUR_MS } from '../../common/time.ts';
import { Simulator } from '../../network/simulator.ts';
import type { Routes } from './routes.ts';

export interface Workload {
  readonly lookups: number;
  readonly seed: number;
  /** On the origin's ring, on the ring of a random node, or sought from the first on the last. */
  readonly keys: 'local' | 'anywhere' | 'first-to-last';
}

export interface SimulatedLookup {
  /** Its messages, but for the answers. */
  hops: number;
  messages: number;
  /** As a multiple of a message's mean delay. */
  delay: number;
}

function ringOf(name: string, { ids, space }: Routes): Ring {
  return {
    name,
    space,
    successors: 1,
    replicas: 1,
    proximity: false,
    stabilizeEveryMs: null,
    probing: 'ordered',
    roster: ids.map((id) => ({ address: String(id), id, stores: true })),
    idOf: BigInt,
  };
}

class Network {
  readonly simulator = new Simulator(0);
  readonly #nodes = new Map<string, ChordNode>();
  readonly #port: Port;

  constructor(random: Random, onStep: (step: TraceStep) => void) {
    const { simulator } = this;
    let stamps = 0;
    this.#port = {
      nowMs: () => simulator.nowMs,
      stamp: () => ++stamps,
      send: (to, message, step): void => {
        if (step) onStep(step);
        const delayMs = random.exponential(1);
        simulator.after(delayMs, () => this.#nodes.get(to)?.receive(message));
      },
      after: (delayMs, action) => simulator.after(delayMs, action),
      distanceTo: () => 0,
      successorChanged: (): void => {},
      keysReceived: (): void => {},
    };
  }

  nodeOf(id: Id): ChordNode {
    const address = String(id);
    const node = this.#nodes.get(address) ?? new ChordNode(address, id, this.#port);
    this.#nodes.set(address, node);
    return node;
  }

  setUp(rings: readonly Ring[]): Member[][] {
    const seated = rings.map((ring) =>
      ring.roster.map(({ id }) => this.nodeOf(id).seatOn(ring, true)),
    );
    for (const members of seated) converge(members);
    return seated;
  }
}

/** An id that is on several rings is a shared node. Searches start at the others. */
export function simulateLookups(
  routes: readonly Routes[],
  { lookups, seed, keys }: Workload,
): SimulatedLookup[] {
  const results = Array.from({ length: lookups }, () => ({ hops: 0, messages: 0, delay: NaN }));
  const network = new Network(new Random(seed, 'message delays'), ({ traceId, reason }) => {
    results[traceId].messages++;
    if (reason !== 'reply') results[traceId].hops++;
  });
  const rings = routes.map((each, index) => ringOf(String(index), each));
  const seated = network.setUp(rings);

  const random = new Random(seed, 'lookups');
  const unshared = seated.flat().filter(({ self }) => network.nodeOf(self.id).members.size === 1);
  const origins = unshared.filter(({ ring }) => keys !== 'first-to-last' || ring === rings[0]);
  const homeFor = (origin: Member): Ring => {
    if (keys === 'first-to-last') return rings[rings.length - 1];
    return keys === 'local' ? origin.ring : random.pick(unshared).ring;
  };

  const searches = results.map((_, traceId) => {
    const origin = random.pick(origins);
    const name = `key ${traceId} of seed ${seed}`;
    const key = { name, id: origin.ring.space.hash(name) };
    const entry: Entry = { key, value: name, version: 1 };
    return { origin, home: homeFor(origin), entry };
  });
  for (const [index, ring] of rings.entries()) {
    const entries = searches.flatMap(({ home, entry }) => (home === ring ? entry : []));
    placeEntries(seated[index], entries);
  }

  for (const [traceId, { origin, entry }] of searches.entries()) {
    const operation = { kind: 'read', key: entry.key } as const;
    const query = { ring: origin.ring.name, operation, traceId, timeoutMs: HOUR_MS };
    network.nodeOf(origin.self.id).search(query, (result) => {
      if (result?.finding) results[traceId].delay = network.simulator.nowMs;
    });
  }
  network.simulator.runUntil(HOUR_MS);

  if (results.some(({ delay }) => Number.isNaN(delay))) throw new Error('a search missed its key');
  return results;
}
