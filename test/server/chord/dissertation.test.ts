// The worked examples in chapter 3 of Abdel Ghafar's dissertation, on 6-bit rings.
import { beforeEach, expect, test } from 'vitest';
import { ringsIn } from '../../../server/chord/messages.ts';
import type { Ring } from '../../../server/chord/ring.ts';
import { ChordLab } from '../../support/chord-lab.ts';
import { labFaults } from '../../support/ring-oracle.ts';

let lab: ChordLab;
let rings: Record<string, Ring>;

beforeEach(() => {
  lab = new ChordLab({ bits: 6 });
  // The examples route by fingers alone.
  const settings = { successors: 1 };
  rings = {
    C1: lab.ring('C1', [1, 8, 14, 21, 32, 38, 42, 48, 51], settings),
    T1: lab.ring('T1', [14, 17, 26, 35, 49, 60], settings),
    T2: lab.ring('T2', [5, 20, 25, 30, 36, 42], settings),
  };
  // By real joins, so that it is the protocol that gives the printed tables.
  for (const ring of Object.values(rings)) {
    for (const [index, { id }] of ring.roster.entries()) {
      lab.node(id).join(ring, index === 0 ? null : ring.roster[0].address);
      lab.wait(1);
    }
  }
  lab.wait(60);
});

const tablesOf = (id, ring) => lab.node(id).members.get(ring).tables;

test.each([
  [1, 'C1', [8, 8, 8, 14, 21, 38]], // The figure's last entry, N32, lies before 1 + 32.
  [8, 'C1', [14, 14, 14, 21, 32, 42]],
  [14, 'C1', [21, 21, 21, 32, 32, 48]],
  [21, 'C1', [32, 32, 32, 32, 38, 1]],
  [32, 'C1', [38, 38, 38, 42, 48, 1]],
  [38, 'C1', [42, 42, 42, 48, 1, 8]],
  [48, 'C1', [51, 51, 1, 1, 1, 21]],
  [51, 'C1', [1, 1, 1, 1, 8, 21]],
  [49, 'T1', [60, 60, 60, 60, 14, 17]],
  [17, 'T1', [26, 26, 26, 26, 35, 49]],
  [42, 'T2', [5, 5, 5, 5, 5, 20]],
  [20, 'T2', [25, 25, 25, 30, 36, 5]],
])('figure 3-9: the fingers of N%i on %s', (id, ring, expected) => {
  const fingers = tablesOf(id, ring).fingers.entries();
  expect(fingers.map((peer) => Number(peer.id))).toEqual(expected);
});

test.each([
  [8, 'C1', ['N14 C1,T1', 'N21 C1', 'N32 C1', 'N42 C1,T2']],
  [32, 'C1', ['N38 C1', 'N42 C1,T2', 'N48 C1', 'N1 C1']],
  [49, 'T1', ['N60 T1', 'N14 C1,T1', 'N17 T1']],
])('figure 3-9: the chord table of N%i on %s', (id, ring, expected) => {
  const { distinct } = tablesOf(id, ring).fingers;
  expect(distinct.map(({ peer, profile }) => `${peer.address} ${ringsIn(profile, 0)}`)).toEqual(
    expected,
  );
});

const search = (keyId) => {
  lab.log.length = 0;
  const operation = { kind: 'read', key: lab.key(keyId) };
  const query = { ring: 'T1', operation, traceId: 1, timeoutMs: 60_000 };
  return lab.await((done) => lab.node(49).search(query, done));
};

test('section 3.5.1: N49 finds K15 two rings away, at N20', () => {
  lab.write(36, rings.T2, 15, 'a student');

  expect(search(15).finding).toMatchObject({ ring: 'T2', answer: { value: 'a student' } });
  expect(lab.log.map(({ ring, from, to, reason }) => `${ring}: ${from} > ${to} ${reason}`)).toEqual(
    [
      'T1: N49 > N14 finger',
      'T1: N14 > N17 successor',
      'T1: N17 > N49 reply', // a miss
      'T1: N49 > N14 cross',
      'C1: N14 > N21 successor',
      'C1: N21 > N14 reply', // a miss
      'C1: N14 > N21 walk',
      'C1: N21 > N32 walk',
      'C1: N32 > N42 cross',
      'T2: N42 > N5 finger',
      'T2: N5 > N20 successor',
      'T2: N20 > N42 reply', // found
      'C1: N42 > N14 reply',
      'T1: N14 > N49 reply',
    ],
  );
});

test('a search for a key that is nowhere tries each ring once, and says so', () => {
  expect(search(15)).toEqual({ finding: null, passedRings: ['T1', 'C1', 'T2'] });
});

test('section 3.5.2: N40 joins T1 between N35 and N49, and takes over its keys', () => {
  for (const keyId of [36, 40, 48]) lab.write(17, rings.T1, keyId, 'reading');
  expect([36, 40, 48].map((keyId) => lab.holdersOf(rings.T1, keyId))).toEqual([[49], [49], [49]]);

  lab.log.length = 0;
  lab.node(40).join(rings.T1, 'N60');
  lab.wait(60);

  const notices = lab.log.filter(({ kind }) => kind === 'notify');
  expect(notices.slice(0, 2).map(({ from, to }) => `${from} > ${to}`)).toEqual([
    'N40 > N49',
    'N35 > N40',
  ]);
  expect(tablesOf(40, 'T1').predecessor.address).toBe('N35');
  expect(tablesOf(40, 'T1').successor.address).toBe('N49');
  expect([36, 40, 48].map((keyId) => lab.holdersOf(rings.T1, keyId))).toEqual([[40], [40], [49]]);
  expect(labFaults(lab, rings.T1)).toEqual([]);
});
