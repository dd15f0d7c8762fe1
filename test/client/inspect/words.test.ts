import { expect, test } from 'vitest';
import { ageOf, distanceOf, momentOf, placeOf } from '../../../client/panels/inspect/figures.ts';
import { readRecord } from '../../../client/panels/inspect/key-words.ts';
import { prospectAt } from '../../../client/panels/inspect/prospect.ts';
import { inRingOrder } from '../../../client/panels/inspect/ring-members.ts';
import { shortCountdownOf } from '../../../client/panels/watch/way-words.ts';
import { Run } from '../../../client/state/run.ts';
import { homeRecord, scheduleRecord } from '../../../server/twin/overlay/directory.ts';
import { inHashOrder, sha1 } from '../../support/twin.ts';

test('figures are written with their units', () => {
  const id = (digits) => digits.padEnd(40, '0');
  expect(distanceOf(id('4'), id('c'))).toBe('50.0 %');
  expect(distanceOf(id('ff'), id('01'))).toBe('0.78 %');
  expect(distanceOf(id('1'), id('100001'))).toBe('< 0.001 %');
  expect(placeOf({ latDeg: -34.6, lonDeg: 301.6 })).toBe('34.60° S, 58.40° W');
  expect([0.5, 3.25, -1].map(ageOf)).toEqual(['12.0 h', '3.3 days', '24.0 h before the epoch']);
  expect([1, 99_000, 99_001, 9e6].map(shortCountdownOf)).toEqual([
    '1 s',
    '99 s',
    '1.7 min',
    '2.5 h',
  ]);

  const shownMs = Date.UTC(2022, 5, 17, 23);
  expect(momentOf('2022-06-17T23:30:00.900Z', shownMs)).toBe('23:30:00 UTC');
  expect(momentOf('2022-06-18T00:30:00.000Z', shownMs)).toBe('2022-06-18 00:30:00 UTC');
});

test('the directory’s records are read as the twin writes them', () => {
  const read = ({ key, value }, timeMs = 0) => readRecord(key.name, value, timeMs);
  const turns = [
    { satelliteId: 1, fromMs: 0, toMs: 10 },
    { satelliteId: 2, fromMs: 10, toMs: 20 },
  ];

  expect(read(homeRecord('schedule:x', 'A: b'))).toEqual({
    kind: 'home',
    key: 'schedule:x',
    home: 'A: b',
  });
  expect(read(scheduleRecord({ subChord: 'home:y', version: 3, turns }), 10)).toEqual({
    kind: 'schedule',
    subChord: 'home:y',
    turns: [turns[1]],
  });
  expect(readRecord('valve', 'open', 0)).toBeNull();
});

test('members stand in the order of their SHA-1, once each', () => {
  const addresses = ['48116', 'Tromsø#1', 'Tromsø#2', 'Bay #3#1', '東京#10'];
  const run = new Run({
    satellites: [{ id: 48116, chordId: sha1(48116) }],
    subChords: [{ name: 'Bay #3', gateways: ['Bay #3#1'], nodes: [] }],
  });
  const known = inRingOrder(run, ['Tromsø#1', 'Gone#1'], []);
  const members = inRingOrder(run, [...addresses, '48116'], known);

  expect(members.map(({ address }) => address)).toEqual(inHashOrder(addresses));
  const plain = (address) => ({ address, chordId: sha1(address), temporary: false, label: null });
  expect(members).toContainEqual({ ...plain('48116'), owner: null });
  expect(members).toContainEqual({ ...plain('Bay #3#1'), owner: 'Bay #3' });
});

test('the next satellite is the next to come, across an outage but not across a split', () => {
  const at = (timeMs) => new Date(timeMs).toISOString();
  const ways = [
    { from: at(10), to: at(20), way: 'merged', satelliteId: 1 },
    { from: at(20), to: at(30), way: 'served', satelliteId: 1 },
    { from: at(30), to: at(40), way: 'outage', satelliteId: null },
    { from: at(40), to: null, way: 'served', satelliteId: 1 },
  ];

  expect(prospectAt({ ways }, 9)).toBeNull();
  expect(prospectAt({ ways }, 10)).toEqual({ present: ways[0], next: ways[3] });
  expect(prospectAt({ ways }, 40)).toEqual({ present: ways[3], next: 'none' });
  expect(prospectAt({ ways: ways.slice(0, 3) }, 39)).toEqual({ present: ways[2], next: 'unknown' });
  expect(prospectAt({ ways: ways.slice(0, 3) }, 40)).toBeNull();
});
