// The three 6-bit rings of chapter 3, with its lookup and its join.
import type { Ring } from '../../../chord/ring.ts';
import type { SearchResult } from '../../../chord/search.ts';
import type { Tables } from '../../../chord/tables.ts';
import { MINUTE_MS } from '../../../common/time.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { nameOf, type SentMessage, Testbed } from '../testbed.ts';
import { DISSERTATION } from './measures.ts';

const SETTLING_S = 60;

export class WorkedExample {
  readonly testbed: Testbed;
  readonly rings: Record<'C1' | 'T1' | 'T2', Ring>;

  /** By real joins, so that it is the protocol that gives the printed tables. */
  constructor(seed = 1) {
    this.testbed = new Testbed({ bits: 6, seed });
    this.rings = {
      C1: this.#build('C1', [1, 8, 14, 21, 32, 38, 42, 48, 51]),
      T1: this.#build('T1', [14, 17, 26, 35, 49, 60]),
      T2: this.#build('T2', [5, 20, 25, 30, 36, 42]),
    };
    this.testbed.wait(SETTLING_S);
  }

  tablesOf(id: number, ring: string): Tables {
    const member = this.testbed.node(id).members.get(ring);
    if (!member) throw new Error(`${nameOf(id)} is not on ${ring}`);
    return member.tables;
  }

  fingersOf(id: number, ring: string): number[] {
    const entries = this.tablesOf(id, ring).fingers.entries();
    return entries.map((peer) => Number(peer.id));
  }

  /** Section 3.5.1: N49 searches for K15. */
  search(): { result: SearchResult | null; log: SentMessage[] } {
    const { testbed } = this;
    const log = this.#startLog();
    const operation = { kind: 'read', key: testbed.key(15) } as const;
    const query = { ring: 'T1', operation, traceId: 1, timeoutMs: MINUTE_MS };
    const result = testbed.await<SearchResult | null>((done) =>
      testbed.node(49).search(query, done),
    );
    return { result, log };
  }

  /** Section 3.5.2: N40 joins T1. */
  join(): SentMessage[] {
    const log = this.#startLog();
    this.testbed.node(40).join(this.rings.T1, nameOf(60));
    this.testbed.wait(SETTLING_S);
    return log;
  }

  #startLog(): SentMessage[] {
    this.testbed.log = [];
    return this.testbed.log;
  }

  #build(name: string, ids: number[]): Ring {
    // The examples route by fingers alone.
    const ring = this.testbed.ring(name, ids, { successors: 1 });
    for (const [index, id] of ids.entries()) {
      this.testbed.node(id).join(ring, index === 0 ? null : nameOf(ids[0]));
      this.testbed.wait(1);
    }
    return ring;
  }
}

const PRINTED_FINGERS = [
  { id: 1, ring: 'C1', fingers: [8, 8, 8, 14, 21, 32] },
  { id: 8, ring: 'C1', fingers: [14, 14, 14, 21, 32, 42] },
  { id: 49, ring: 'T1', fingers: [60, 60, 60, 60, 14, 17] },
].map((table) => ({ ...table, series: `${nameOf(table.id)} on ${table.ring}` }));

const FINGERS: Figure = {
  name: 'Fingers in Fig. 3-9',
  unit: 'node',
  xLabel: 'Entry',
  published: ({ series, x = 1 }) =>
    PRINTED_FINGERS.find((table) => table.series === series)?.fingers[x - 1] ?? null,
  tolerance: 0,
};

/** A figure of named nodes, and its readings from their ids in the same order. */
function nodesOf(
  name: string,
  printed: Record<string, number>,
): { figure: Figure; read(ids: readonly number[]): Reading[] } {
  return {
    figure: { name, unit: 'node', published: ({ series = '' }) => printed[series], tolerance: 0 },
    read: (ids) =>
      Object.keys(printed).map((series, at) => ({ figure: name, series, value: ids[at] })),
  };
}

const LOOKUP = nodesOf('The lookup of K15 from N49', {
  'misses at': 17,
  'crosses at': 14,
  'misses again at': 21,
  'crosses again at': 42,
  'is found at': 20,
});
const JOIN = nodesOf('After N40 has joined T1', {
  'its predecessor': 35,
  'its successor': 49,
  'the holder of K36': 40,
});

function trial(seed: number): Reading[] {
  const example = new WorkedExample(seed);
  const { testbed, rings } = example;
  const fingers = PRINTED_FINGERS.flatMap(({ id, ring, series }) =>
    example
      .fingersOf(id, ring)
      .map((value, at) => ({ figure: FINGERS.name, series, x: at + 1, value })),
  );

  testbed.write(36, rings.T2, 15, 'a reading');
  const stops = example.search().log.flatMap(({ kind, reason, from, to }) => {
    if (kind === 'answer') return from;
    return reason === 'cross' ? to : [];
  });

  testbed.write(17, rings.T1, 36, 'a reading');
  example.join();
  const { predecessor, successor } = example.tablesOf(40, 'T1');
  const neighbours = [predecessor, successor].map((peer) => Number(peer?.id));

  return [
    ...fingers,
    ...LOOKUP.read(stops.map((address) => Number(rings.T1.idOf(address)))),
    ...JOIN.read([...neighbours, ...testbed.holdersOf(rings.T1, 36)]),
  ];
}

export const WORKED_EXAMPLE: Experiment = {
  name: 'multi-chord-example',
  title: 'The worked example of three rings',
  source: `${DISSERTATION}, Fig. 3-9 and sections 3.5.1 and 3.5.2`,
  setUp: () =>
    'The printed 6-bit rings, built by joins, with one successor. The last finger of N1 starts at ' +
    '33, so it cannot be the printed N32.',
  figures: [FINGERS, LOOKUP.figure, JOIN.figure],
  trials: (_, seed) => [() => trial(seed)],
};
