import { describe, expect, test } from 'vitest';
import { ChordLab, nameOf } from '../../support/chord-lab.ts';
import { expectedHolders, labFaults } from '../../support/ring-oracle.ts';

function labOf(count, settings = {}, seed = 1) {
  const lab = new ChordLab({ bits: 24, seed });
  const drawn = new Set();
  while (drawn.size < count + 40) drawn.add(lab.random.below(2 ** 24));
  const [ids, spare] = [[...drawn].slice(0, count), [...drawn].slice(count)];
  return { lab, ids, spare, ring: lab.ring('ring', ids, { replicas: 3, ...settings }) };
}

function ringAtRest(count, settings) {
  const built = labOf(count, settings);
  built.lab.setUp(built.ring);
  return built;
}

const inOrder = (ids) => ids.toSorted((a, b) => a - b);

function expectKeysInPlace(lab, ring, keyIds) {
  for (const keyId of keyIds) {
    const expected = expectedHolders(lab.members(ring), BigInt(keyId));
    expect(lab.holdersOf(ring, keyId).map(nameOf).sort()).toEqual(expected.sort());
  }
}

describe.each([1, 2, 3, 9, 100])('a ring of %i', (count) => {
  test('is right when set up directly, and then sends nothing', () => {
    const { lab, ring } = ringAtRest(count);
    lab.wait(3600);
    expect(labFaults(lab, ring)).toEqual([]);
    expect(lab.log).toEqual([]);
  });

  test.each([0, 3])('comes out the same by joins %i s apart, and falls quiet', (gapS) => {
    const { lab, ids, ring } = labOf(count);
    for (const [index, id] of ids.entries()) {
      lab.node(id).join(ring, index === 0 ? null : nameOf(ids[0]));
      lab.wait(gapS);
    }
    lab.wait(120);
    expect(labFaults(lab, ring)).toEqual([]);

    lab.log.length = 0;
    lab.wait(3600);
    expect(lab.log).toEqual([]);
  });

  test('inserts, finds, updates and deletes keys, on the right nodes', () => {
    const { lab, ids, spare, ring } = ringAtRest(count);
    const anyone = () => lab.random.pick(ids);
    for (const keyId of [...spare, ids[0]]) {
      expect(lab.read(anyone(), ring, keyId).status).toBe('absent');
      expect(lab.write(anyone(), ring, keyId, 'too soon', true).status).toBe('absent');
      expect(lab.write(anyone(), ring, keyId, 'first').status).toBe('ok');
      expectKeysInPlace(lab, ring, [keyId]);
      expect(lab.write(anyone(), ring, keyId, 'second', true).status).toBe('ok');
      expect(lab.read(anyone(), ring, keyId).value).toBe('second');
      lab.write(anyone(), ring, keyId, null);
      expect(lab.read(anyone(), ring, keyId).value).toBeNull();
    }
  });
});

test('a lookup takes about half of log2 N hops', () => {
  const { lab, ids, ring } = ringAtRest(1024, { successors: 1, replicas: 1 });
  for (let n = 0; n < 500; n++) lab.read(lab.random.pick(ids), ring, lab.random.below(2 ** 24));
  const meanHops = lab.log.filter(({ reason }) => reason === 'finger').length / 500;
  expect(meanHops).toBeGreaterThan(4.5);
  expect(meanHops).toBeLessThan(5.5);
});

test('nodes leave one by one, and the last has every key', () => {
  const { lab, ids, spare, ring } = ringAtRest(12, { replicas: 1 });
  for (const keyId of spare) lab.write(ids[0], ring, keyId, 'kept');
  for (const id of ids.slice(1)) {
    lab.node(id).leave('ring');
    lab.wait(1);
    expect(labFaults(lab, ring)).toEqual([]);
    expectKeysInPlace(lab, ring, spare);
  }
});

test('a temporary node routes but is given no keys; a static one is', () => {
  const { lab, ids, spare, ring } = ringAtRest(8);
  const [visitor, ...keyIds] = spare;
  for (const keyId of keyIds) lab.write(ids[0], ring, keyId, 'reading');

  lab.node(visitor).join(ring, nameOf(ids[0]), { stores: false });
  lab.wait(5);
  expect(labFaults(lab, ring)).toEqual([]);
  for (const keyId of keyIds) expect(lab.read(visitor, ring, keyId).value).toBe('reading');
  lab.node(visitor).leave('ring');
  lab.wait(60);
  expect(lab.keysReceived).toBe(0);

  lab.node(visitor).join(ring, nameOf(ids[0]));
  lab.wait(60);
  expect(lab.keysReceived).toBeGreaterThan(0);
  expectKeysInPlace(lab, ring, keyIds);
});

test('a key is found at every moment while its new owner joins', () => {
  const { lab, ids, spare, ring } = ringAtRest(8);
  lab.write(ids[0], ring, spare[0], 'reading');
  lab.node(spare[0]).join(ring, nameOf(ids[0]));

  const values = [];
  for (let n = 0; n < 400; n++) {
    const reader = lab.node(lab.random.pick(ids));
    reader.request('ring', { kind: 'read', key: lab.key(spare[0]) }, null, (answer) =>
      values.push(answer?.value),
    );
    lab.wait(0.005);
  }
  lab.wait(5);
  expect(values).toEqual(Array(400).fill('reading'));
});

describe('a crash', () => {
  test('goes unnoticed until a message times out, and is then mended everywhere', () => {
    const { lab, ids, ring } = ringAtRest(100);
    lab.crash(ids[1]);
    lab.wait(600);
    expect(lab.log).toEqual([]);
    expect(labFaults(lab, ring)).not.toEqual([]);

    expect(lab.read(ids[0], ring, ids[1]).status).toBe('absent');
    lab.wait(30);
    expect(labFaults(lab, ring)).toEqual([]);
  });

  test('is found with no traffic under periodic stabilization', () => {
    const { lab, ids, ring } = ringAtRest(30, { stabilizeEveryMs: 30_000 });
    lab.crash(ids[1]);
    lab.wait(60);
    expect(labFaults(lab, ring)).toEqual([]);
  });

  test('of two of its three holders loses no key', () => {
    const { lab, ids, spare, ring } = ringAtRest(10);
    for (const keyId of spare) lab.write(ids[0], ring, keyId, 'kept');
    const [reader, ...rest] = inOrder(ids);
    for (const id of rest.slice(3, 5)) lab.crash(id);

    for (const keyId of spare) expect(lab.read(reader, ring, keyId).value).toBe('kept');
    lab.wait(60);
    expectKeysInPlace(lab, ring, spare);
  });

  test('of a whole successor list is mended too', () => {
    const { lab, ids, ring } = ringAtRest(30);
    const [first, ...rest] = inOrder(ids);
    for (const id of rest.slice(0, 5)) lab.crash(id);
    lab.read(first, ring, rest[0]);
    lab.wait(120);
    expect(labFaults(lab, ring)).toEqual([]);
  });

  test('and a restart that nobody saw leave the ring right', () => {
    const { lab, ids, spare, ring } = ringAtRest(60);
    for (const keyId of spare) lab.write(ids[0], ring, keyId, 'kept');
    lab.crash(ids[1]);
    lab.node(ids[1]).join(ring, nameOf(ids[0]), { restarted: true });
    lab.wait(60);
    // Its watchers learn of this only if they have found out that they must watch it afresh.
    lab.node(ids[1]).join(lab.ring('other', []), null);
    lab.wait(5);
    expect(labFaults(lab, ring)).toEqual([]);
    expectKeysInPlace(lab, ring, spare);
  });
});

test('a ring cut in two becomes two rings, and then one again by its roster', () => {
  const { lab, ids, spare, ring } = ringAtRest(20, { stabilizeEveryMs: 30_000 });
  lab.write(ids[0], ring, spare[0], 'doomed');
  lab.cutOff = new Set(ids.slice(10).map(nameOf));
  lab.wait(600);
  for (const { self, tables } of lab.members(ring)) {
    expect(lab.cutOff.has(tables.successor.address)).toBe(lab.cutOff.has(self.address));
  }
  lab.write(ids[0], ring, spare[0], null);
  lab.write(ids[19], ring, spare[1], 'written apart');

  lab.cutOff.clear();
  lab.wait(120);
  expect(labFaults(lab, ring)).toEqual([]);
  expect(lab.read(ids[19], ring, spare[0]).value).toBeNull();
  expect(lab.read(ids[0], ring, spare[1]).value).toBe('written apart');
});

test('a node that is cut off acknowledges no write', () => {
  const { lab, ids, spare, ring } = ringAtRest(5);
  lab.cutOff.add(nameOf(ids[0]));
  expect(lab.write(ids[0], ring, spare[0], 'alone').status).toBe('too-few-replicas');
});

test.each([
  ['when it said', 60, false],
  ['sooner', 30, true],
])('chord tables stay right when a shared node leaves %s', (_when, afterS, mustTell) => {
  const { lab, ids, spare, ring } = labOf(30);
  const side = lab.ring('side', spare.slice(0, 3));
  lab.setUp(ring, side);

  lab.node(ids[0]).join(side, nameOf(spare[0]), { untilMs: 60_000 });
  lab.wait(afterS - 1);
  expect(labFaults(lab, ring)).toEqual([]);

  lab.wait(1);
  lab.log = [];
  lab.node(ids[0]).leave('side');
  lab.wait(1);
  expect(labFaults(lab, ring)).toEqual([]);
  expect(lab.log.some((message) => message.ring === 'ring')).toBe(mustTell);
});
