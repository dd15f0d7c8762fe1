import { expect, test } from 'vitest';
import { ChordLab, nameOf } from '../../support/chord-lab.ts';
import { expectedHolders, labFaults } from '../../support/ring-oracle.ts';

const IDS = Array.from({ length: 16 }, (_, index) => 4 * index);

function ringAtRest(settings, seed = 1) {
  const lab = new ChordLab({ seed });
  const ring = lab.ring('ring', IDS, { successors: 6, replicas: 4, ...settings });
  lab.setUp(ring);
  return { lab, ring };
}

function firstTried(probing, seed, settings = {}) {
  const { lab } = ringAtRest({ probing, ...settings }, seed);
  lab.crash(4);
  lab.node(0).linkLost('ring', 'N4');
  return Number(lab.node(0).members.get('ring').tables.successor.id);
}

test('ordered probing tries the next on the list, and random probing any, by its seed', () => {
  const seeds = Array.from({ length: 30 }, (_, seed) => seed);
  const tried = (probing) => seeds.map((seed) => firstTried(probing, seed));

  expect(new Set(tried('ordered'))).toEqual(new Set([8]));
  const drawn = tried('random');
  expect(new Set(drawn)).toEqual(new Set([8, 12, 16, 20, 24]));
  expect(tried('random')).toEqual(drawn);
});

test.each([1, 2, 3, 4, 5])('seed %i: random probing mends gaps, and keeps the keys', (seed) => {
  const { lab, ring } = ringAtRest({ probing: 'random' }, seed);
  for (const id of IDS) lab.write(0, ring, id, 'kept');

  for (const id of [4, 12, 16, 40]) lab.crash(id);
  lab.node(0).linkLost('ring', 'N4');
  lab.wait(200);

  expect(labFaults(lab, ring)).toEqual([]);
  for (const id of IDS) {
    const expected = expectedHolders(lab.members(ring), BigInt(id));
    expect(lab.holdersOf(ring, id).map(nameOf).sort()).toEqual(expected.sort());
  }
});

test('a request for the key of a failed node does not go round the ring for each in a row', () => {
  const { lab, ring } = ringAtRest();
  lab.write(0, ring, 8, 'kept');
  lab.stabilizes = false;
  for (const id of [8, 12, 16]) lab.crash(id);
  lab.log = [];

  expect(lab.read(0, ring, 8).value).toBe('kept');
  const delivered = lab.log.filter(({ timedOut }) => !timedOut);
  expect(delivered.map(({ from, to }) => `${from} > ${to}`)).toEqual(['N0 > N20', 'N20 > N0']);
});
