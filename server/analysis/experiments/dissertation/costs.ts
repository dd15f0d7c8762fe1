import { isAtRest } from '../../../chord/at-rest.ts';
import type { Ring } from '../../../chord/ring.ts';
import { SECOND_MS } from '../../../common/time.ts';
import { meanOf } from '../../estimate.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { nameOf, TESTBED_NETWORK, Testbed } from '../testbed.ts';
import { DISSERTATION } from './measures.ts';

const SIZES = {
  small: { nodes: [16, 64], keys: 50, visitors: 5 },
  full: { nodes: [64, 250, 1000, 2000, 4000, 6000], keys: 500, visitors: 20 },
};
const TRIALS = 3;
const SETTINGS = { successors: 4, replicas: 3 };
/** Longer than a time-out. */
const QUIET_S = 3;
/** Long enough for spare copies of keys to be dropped. */
const TIDYING_S = 60;

const BY_NODES = { xLabel: 'Nodes', xScale: 'log' } as const;
const BUILD_TIME: Figure = { name: 'Time to build the ring', unit: 's', xLabel: 'Nodes' };
const BUILD_MESSAGES: Figure = { name: 'Messages to build the ring', unit: '', xLabel: 'Nodes' };
const TIME: Figure = { name: 'Time of an operation', unit: 's', ...BY_NODES };
const MESSAGES: Figure = { name: 'Messages of an operation', unit: '', ...BY_NODES };
const GROWTH: Figure = {
  name: 'Time to add the keys, largest ring over smallest',
  unit: '',
  // "Nearly flat".
  published: () => 1,
  tolerance: 0.25,
};

interface Cost {
  readonly seconds: number;
  readonly messages: number;
}

/** Up to the last message that the action sets off. */
function costOf(testbed: Testbed, action: () => void): Cost {
  const { simulator, messages } = testbed;
  const startMs = simulator.nowMs;
  action();
  do testbed.wait(QUIET_S);
  while (simulator.nowMs - testbed.lastArrivalMs < QUIET_S * SECOND_MS);
  return {
    seconds: (testbed.lastArrivalMs - startMs) / SECOND_MS,
    messages: testbed.messages - messages,
  };
}

class GrowingRing {
  readonly built = { seconds: 0, messages: 0 };
  readonly #testbed: Testbed;
  readonly #ring: Ring;
  readonly #ids: number[];
  readonly #spareIds: number[];

  constructor(spare: number, seed: number) {
    this.#testbed = new Testbed({ seed });
    // With no roster, nobody calls on the nodes that have yet to join.
    this.#ring = this.#testbed.ring('ring', [], SETTINGS);
    this.#spareIds = this.#testbed.drawIds(spare);
    this.#ids = this.#spareIds.splice(0, 1);
    this.#testbed.node(this.#ids[0]).join(this.#ring, null);
  }

  growTo(nodes: number): void {
    for (const id of this.#spareIds.splice(0, nodes - this.#ids.length)) {
      const { seconds, messages } = this.#join(id);
      this.built.seconds += seconds;
      this.built.messages += messages;
      this.#ids.push(id);
    }
    if (!isAtRest(this.#testbed.members(this.#ring)))
      throw new Error('the joins built a wrong ring');
    this.#testbed.wait(TIDYING_S);
  }

  /** A node joins, and leaves again. */
  visit(): { join: Cost; leave: Cost } {
    const [id] = this.#spareIds.splice(0, 1);
    const join = this.#join(id);
    this.#testbed.wait(TIDYING_S);
    const leave = costOf(this.#testbed, () => this.#testbed.node(id).leave(this.#ring.name));
    this.#testbed.wait(TIDYING_S);
    return { join, leave };
  }

  /** All at once, each from a random node. */
  addKeys(count: number): Cost {
    const testbed = this.#testbed;
    let stored = 0;
    const { seconds, messages } = costOf(testbed, () => {
      for (const id of testbed.drawIds(count)) {
        const entry = { key: testbed.key(id), value: 'a reading', version: 1 };
        const operation = { kind: 'write', onlyIfPresent: false, ...entry } as const;
        testbed
          .node(testbed.random.pick(this.#ids))
          .request(this.#ring.name, operation, null, (answer) => {
            if (answer?.status === 'ok') stored++;
          });
      }
    });
    if (stored < count) throw new Error('a key was not stored');
    return { seconds, messages: messages / count };
  }

  #join(id: number): Cost {
    const contact = nameOf(this.#testbed.random.pick(this.#ids));
    return costOf(this.#testbed, () => this.#testbed.node(id).join(this.#ring, contact));
  }
}

function readingsOf(series: string, x: number, costs: readonly Cost[]): Reading[] {
  return [
    { figure: TIME.name, series, x, value: meanOf(costs.map(({ seconds }) => seconds)) },
    { figure: MESSAGES.name, series, x, value: meanOf(costs.map(({ messages }) => messages)) },
  ];
}

function trial({ nodes, keys, visitors }: (typeof SIZES)['full'], seed: number): Reading[] {
  const ring = new GrowingRing(Math.max(...nodes) + nodes.length * visitors, seed);
  const addingS: number[] = [];

  const readings = nodes.flatMap((x) => {
    ring.growTo(x);
    const adding = ring.addKeys(keys);
    addingS.push(adding.seconds);
    const visits = Array.from({ length: visitors }, () => ring.visit());
    return [
      { figure: BUILD_TIME.name, x, value: ring.built.seconds },
      { figure: BUILD_MESSAGES.name, x, value: ring.built.messages },
      ...readingsOf(
        'join',
        x,
        visits.map(({ join }) => join),
      ),
      ...readingsOf(
        'leave',
        x,
        visits.map(({ leave }) => leave),
      ),
      ...readingsOf('add keys', x, [adding]),
    ];
  });
  return [...readings, { figure: GROWTH.name, value: addingS[addingS.length - 1] / addingS[0] }];
}

export const COSTS: Experiment = {
  name: 'multi-chord-costs',
  title: 'Building a ring, joining, leaving and adding keys',
  source: `${DISSERTATION}, Figs. 5-9 to 5-12`,
  setUp: (size) =>
    `A ring with ${SETTINGS.successors} successors and ${SETTINGS.replicas} copies of each key grows by ` +
    `one join after another. At each size ${SIZES[size].keys} keys are added at once, and ` +
    `${SIZES[size].visitors} nodes join and leave. A time runs to the last message. For keys, the time ` +
    `is for all and the messages are for one. ${TESTBED_NETWORK} The dissertation's text gives only trends.`,
  figures: [BUILD_TIME, BUILD_MESSAGES, TIME, MESSAGES, GROWTH],
  trials: (size, seed) => seededTrials(TRIALS, seed, (own) => trial(SIZES[size], own)),
};
