import { expect, test } from 'vitest';
import { dotsOf } from '../../client/globe/gateway-layer.ts';
import { isSought } from '../../client/panels/inspect/ring-members.ts';
import { describeFigure } from '../../client/panels/summary/figure-words.ts';
import { Run } from '../../client/state/run.ts';
import { RunState } from '../../client/state/run-state.ts';

const iso = (timeMs) => new Date(timeMs).toISOString();

/** Each is an address, the first hex digits of an id, and whether it is temporary. */
function runOf(lives, uplinks = []) {
  const nodes = lives.map(([address, digits, temporary]) => {
    return { address, chordId: digits.padEnd(40, '0'), temporary, label: null };
  });
  const gateways = nodes.map(({ address }) => address);
  return new Run({ satellites: [], subChords: [{ name: 'Rome', gateways, nodes, uplinks }] });
}

test('a ring has a dot for each kind of node in each arc, of the lives that are on it', () => {
  const run = runOf([
    ['Rome#1', '1', false],
    ['Rome#2', '2', false],
    ['Rome#3.2', '3', true],
    ['Rome#3', '8', true],
    ['Rome#4', 'c', false],
  ]);
  const ring = new Map(['Rome#2', 'Rome#1', 'Rome#3.2', 'Rome#4', '48116'].map((at) => [at, at]));

  expect(dotsOf(run, ring, 4)).toEqual([
    { share: 1 / 16, isTemporary: false },
    { share: 3 / 16, isTemporary: true },
    { share: 12 / 16, isTemporary: false },
  ]);
  expect(dotsOf(run, ring, 16)).toHaveLength(4);
});

test('the uplink changes at the very millisecond of an election', () => {
  const uplinks = ['Rome#1', 'Rome#2.3'].map((gateway, n) => ({ time: iso(500 * n), gateway }));
  const run = runOf([], uplinks);
  expect([499, 500].map((timeMs) => run.uplinkAt('Rome', timeMs))).toEqual(['Rome#1', 'Rome#2.3']);
  expect(runOf([]).uplinkAt('Rome', 0)).toBeNull();
});

test('a ring that has been read stays as it was, through a change and its undoing', () => {
  const state = new RunState(new Map());
  const relink = (...links) => {
    const rings = [{ time: iso(0), subChord: 'Rome', links }];
    return state.load({ handoffs: [], ways: [], health: [], lookups: [], rings });
  };
  const read = () => state.subChordRings.copy.get('Rome');

  relink(['Rome#1', 'Rome#1']);
  const first = read();
  const undo = relink(['Rome#1', null], ['Rome#1.2', 'Rome#1.2']);
  const second = read();
  undo();

  expect([first, second, read()].map((ring) => [...ring.keys()])).toEqual([
    ['Rome#1'],
    ['Rome#1.2'],
    ['Rome#1'],
  ]);
});

test('a member is found by its MAC address, with or without colons', () => {
  const member = { address: 'Patras#7', label: '7a:60:ed:29:74:e5' };
  const texts = ['7A60ED', '29:74', 's#7', '#8'];
  expect(texts.map((text) => isSought(member, text))).toEqual([true, true, true, false]);
});

test.each([
  ['elections', 1200, 'Elections', '1,200'],
  ['meanLookupMs', 12.345, 'Mean lookup', '12.35 ms'],
  ['timeOnAirS', 90, 'Time on air', '1\u00a0min\u00a030\u00a0s'],
  ['answeredShare', 0.955, 'Answered', '95.5 %'],
  ['meanPathHops', null, 'Mean path hops', '–'],
])('the figure %s is put into words', (key, value, name, text) => {
  expect(describeFigure(key, value)).toEqual([name, text]);
});
