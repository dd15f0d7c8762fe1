import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { arrange, subChordsOn } from '../../../client/panels/ring/arrangement.ts';
import { turnOfChordId } from '../../../client/panels/ring/geometry.ts';
import { GLIDE_MS, Glide } from '../../../client/panels/ring/glide.ts';
import { LabelPlaces } from '../../../client/panels/ring/label-places.ts';
import { frameOf } from '../../../client/panels/ring/layout.ts';
import { Roster } from '../../../client/panels/ring/roster.ts';
import { Scene } from '../../../client/panels/ring/scene.ts';

const SIZE = { widthPx: 298, heightPx: 216 };
const OUTAGE = { host: null, satelliteId: null };

const sha1 = (id) => createHash('sha1').update(String(id)).digest('hex');
const range = (count) => Array.from({ length: count }, (_, index) => index);
const served = (satelliteId) => ({ host: null, satelliteId });
const apart = (first, second) => Math.hypot(first.x - second.x, first.y - second.y);

/** Sub-chords `S0` onwards, of three gateways each. */
function sceneOf(chordIds, wayList, { enlarged = [], rings = new Map() } = {}) {
  const names = wayList.map((_, index) => `S${index}`);
  const roster = new Roster({
    satellites: chordIds.map((chordId, id) => ({ id, chordId })),
    subChords: names.map((name) => ({
      name,
      gateways: [1, 2, 3].map((n) => `${name}#${n}`),
      nodes: [],
    })),
  });
  const ways = new Map(names.map((name, index) => [name, wayList[index]]));
  const frame = frameOf(SIZE, names.length);
  const places = arrange({ names, ways, enlarged: new Set(enlarged) }, roster, frame);
  return new Scene({ frame, roster, places, ways, rings });
}

/** Satellites 0 to 3 stand at the top, the right, the bottom and the left. */
const QUARTERS = ['00', '40', '80', 'c0'];

test('a Chord ID is a share of the ring, clockwise from the top', () => {
  expect(turnOfChordId('c'.padEnd(40, '0'))).toBe(0.75);
  expect(turnOfChordId('f'.repeat(40))).toBeLessThan(1);

  const scene = sceneOf(QUARTERS, [OUTAGE]);
  expect(scene.pointOf(1).x).toBeCloseTo(scene.mainChord.radiusPx);
  expect(scene.pointOf(0).y).toBeCloseTo(-scene.mainChord.radiusPx);
});

describe.each([
  [64, 2],
  [1410, 12],
  [10_744, 100],
  [1410, 300],
])('with %i satellites and %i sub-chords', (satelliteCount, count) => {
  const chordIds = range(satelliteCount).map(sha1);

  test.each([
    ['each has a satellite', (index) => served(index)],
    ['all share one satellite', () => served(5)],
    ['all are in an outage', () => OUTAGE],
    ['half are', (index) => (index % 2 ? OUTAGE : served(index))],
  ])('none is hidden when %s', (_, wayOf) => {
    const scene = sceneOf(chordIds, range(count).map(wayOf));
    const circles = [...scene.circles.values()];
    const all = [scene.mainChord, ...circles];

    const overlapping = circles.filter((circle) =>
      all.some(
        (other) => other !== circle && apart(circle, other) < circle.radiusPx + other.radiusPx,
      ),
    );
    const outside = circles.filter(
      ({ x, y, radiusPx }) =>
        Math.abs(x) + radiusPx > SIZE.widthPx / 2 || Math.abs(y) + radiusPx > SIZE.heightPx / 2,
    );
    expect([circles.length, overlapping, outside]).toEqual([count, [], []]);
  });
});

test('a handoff moves that sub-chord to its new satellite, and no other', () => {
  const before = sceneOf(QUARTERS, [served(1), served(2)]);
  const after = sceneOf(QUARTERS, [served(3), served(2)]);

  expect(before.circles.get('S0').x).toBeGreaterThan(before.mainChord.radiusPx);
  expect(after.circles.get('S0').x).toBeLessThan(-after.mainChord.radiusPx);
  expect(after.circles.get('S0').y).toBeCloseTo(0);
  expect(after.circles.get('S1')).toEqual(before.circles.get('S1'));
});

test('a guest stands beside its host, which keeps the place at the satellite', () => {
  const { circles } = sceneOf(QUARTERS, [{ host: 'S1', satelliteId: 1 }, served(1)]);
  const [guest, host] = circles.values();
  expect(host.y).toBeCloseTo(0);
  expect(apart(guest, host)).toBeLessThan(2.5 * host.radiusPx);
});

test('in an outage a sub-chord stands beyond any that is attached, always in the same place', () => {
  const one = sceneOf(QUARTERS, [served(1), OUTAGE]);
  const both = sceneOf(QUARTERS, [OUTAGE, OUTAGE]);
  const [attached, detached] = one.circles.values();

  const gapPx = apart(detached, one.mainChord) - apart(attached, one.mainChord);
  expect(gapPx).toBeGreaterThan(2 * attached.radiusPx);
  expect(both.circles.get('S1')).toEqual(detached);
});

test('among many, one that is looked at is as large as one among few, and is what a click hits', () => {
  const crowd = sceneOf(range(500).map(sha1), range(100).map(served), { enlarged: ['S7'] });
  const circle = crowd.circles.get('S7');

  expect(circle.radiusPx).toBe(sceneOf(QUARTERS, [served(1)]).circles.get('S0').radiusPx);
  expect(crowd.circles.get('S8').radiusPx).toBeLessThan(circle.radiusPx / 2);
  expect(crowd.targetAt(circle)).toEqual({ kind: 'subChord', subChord: 'S7' });
});

test('a point near the ring is the nearest satellite, across the top too, and the middle is none', () => {
  const scene = sceneOf(QUARTERS, [OUTAGE]);
  const nearTop = { x: -9, y: 3 - scene.mainChord.radiusPx };
  expect(scene.targetAt(nearTop)).toEqual({ kind: 'satellite', satelliteId: 0 });
  expect(scene.targetAt({ x: 0, y: 0 })).toBeNull();
});

test('gateways follow the shared node clockwise, in the order of their ring', () => {
  const rings = new Map([['S0', new Map([['0', 'S0#3']])]]);
  const scene = sceneOf(QUARTERS, [served(0)], { rings });
  const { y, radiusPx } = scene.circles.get('S0');

  // The shared node's place is at the bottom, so they are on the left, at the top and on the right.
  expect(scene.pointOf('S0#3').x).toBeCloseTo(-radiusPx);
  expect(scene.pointOf('S0#1').y).toBeCloseTo(y - radiusPx);
  expect(scene.pointOf('S0#2').x).toBeCloseTo(radiusPx);
});

test('of a search through many sub-chords, only the first and the last are enlarged', () => {
  const through = (...rings) => ({ subChord: 'A', hops: rings.map((subChord) => ({ subChord })) });
  expect(subChordsOn(through('A', null, 'B', null, 'A'))).toEqual(['A', 'B']);
  expect(subChordsOn(through('A', 'B', 'C', 'D', 'E', null, 'A'))).toEqual(['A', 'E']);
});

test('a sub-chord glides the shorter way round, and ends exactly in its place', () => {
  const at = (turn) => new Map([['A', { turn, distancePx: 90, radiusPx: 10 }]]);
  const glide = new Glide();
  glide.aim(at(0.9), 0, () => true);
  expect(glide.isMovingAt(0)).toBe(false);

  glide.aim(at(0.2), 1000, () => true);
  expect(glide.placesAt(1000 + GLIDE_MS / 2).get('A').turn % 1).toBeCloseTo(0.05);
  expect(glide.placesAt(1000 + GLIDE_MS)).toEqual(at(0.2));
  expect(glide.isMovingAt(1000 + GLIDE_MS)).toBe(false);
});

test('a name finds room inside the picture, wherever its sub-chord is', () => {
  for (const digit of '0123456789abcdef') {
    const scene = sceneOf([digit], [served(0)]);
    const circle = scene.circles.get('S0');
    const places = new LabelPlaces(SIZE, [scene.mainChord, circle]);
    const box = places.take(circle, { widthPx: 56, heightPx: 13 });

    expect(Math.abs(box.x) + 28).toBeLessThanOrEqual(SIZE.widthPx / 2);
    expect(Math.abs(box.y) + 6.5).toBeLessThanOrEqual(SIZE.heightPx / 2);
    expect(apart(box, circle)).toBeGreaterThan(circle.radiusPx);
  }
});
