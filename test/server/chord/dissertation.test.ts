// The worked examples in chapter 3 of Abdel Ghafar's dissertation, on 6-bit rings.
import { beforeEach, expect, test } from 'vitest';
import { WorkedExample } from '../../../server/analysis/experiments/dissertation/worked-example.ts';
import { ringsIn } from '../../../server/chord/messages.ts';
import { labFaults } from '../../support/ring-oracle.ts';

let example: WorkedExample;

beforeEach(() => {
  example = new WorkedExample();
});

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
  expect(example.fingersOf(id, ring)).toEqual(expected);
});

test.each([
  [8, 'C1', ['N14 C1,T1', 'N21 C1', 'N32 C1', 'N42 C1,T2']],
  [32, 'C1', ['N38 C1', 'N42 C1,T2', 'N48 C1', 'N1 C1']],
  [49, 'T1', ['N60 T1', 'N14 C1,T1', 'N17 T1']],
])('figure 3-9: the chord table of N%i on %s', (id, ring, expected) => {
  const { distinct } = example.tablesOf(id, ring).fingers;
  expect(distinct.map(({ peer, profile }) => `${peer.address} ${ringsIn(profile, 0)}`)).toEqual(
    expected,
  );
});

test('section 3.5.1: N49 finds K15 two rings away, at N20', () => {
  example.testbed.write(36, example.rings.T2, 15, 'a student');
  const { result, log } = example.search();

  expect(result.finding).toMatchObject({ ring: 'T2', answer: { value: 'a student' } });
  expect(log.map(({ ring, from, to, reason }) => `${ring}: ${from} > ${to} ${reason}`)).toEqual([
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
  ]);
});

test('a search for a key that is nowhere tries each ring once, and says so', () => {
  expect(example.search().result).toEqual({ finding: null, passedRings: ['T1', 'C1', 'T2'] });
});

test('section 3.5.2: N40 joins T1 between N35 and N49, and takes over its keys', () => {
  const { testbed, rings } = example;
  for (const keyId of [36, 40, 48]) testbed.write(17, rings.T1, keyId, 'reading');
  expect([36, 40, 48].map((keyId) => testbed.holdersOf(rings.T1, keyId))).toEqual([
    [49],
    [49],
    [49],
  ]);

  const notices = example.join().filter(({ kind }) => kind === 'notify');
  expect(notices.slice(0, 2).map(({ from, to }) => `${from} > ${to}`)).toEqual([
    'N40 > N49',
    'N35 > N40',
  ]);
  expect(example.tablesOf(40, 'T1').predecessor.address).toBe('N35');
  expect(example.tablesOf(40, 'T1').successor.address).toBe('N49');
  expect([36, 40, 48].map((keyId) => testbed.holdersOf(rings.T1, keyId))).toEqual([
    [40],
    [40],
    [49],
  ]);
  expect(labFaults(testbed, rings.T1)).toEqual([]);
});
