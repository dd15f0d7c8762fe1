import { expect, test } from 'vitest';
import { distanceBetween, turnOfPoint } from '../../../client/panels/ring/geometry.ts';
import { frameOf } from '../../../client/panels/ring/layout.ts';
import { placePeers } from '../../../client/panels/ring/peer-layout.ts';
import { Roster } from '../../../client/panels/ring/roster.ts';
import { Scene } from '../../../client/panels/ring/scene.ts';

const SIZE = { widthPx: 298, heightPx: 216 };

function sceneOf(subChords, rings = new Map()) {
  const names = subChords.map(({ name }) => name);
  const roster = new Roster({ satellites: [], subChords });
  const [frame, places] = [frameOf(SIZE, names.length), placePeers(names, SIZE)];
  return new Scene({ frame, roster, places, ways: new Map(), rings });
}

const wired = (name) => ({ name, gateways: [`${name}#1`, `${name}#2`], nodes: [] });

test.each([1, 2, 3, 10, 11, 100])('%i peer rings are inside the picture, and apart', (count) => {
  const scene = sceneOf(Array.from({ length: count }, (_, ring) => wired(`R${ring}`)));
  const circles = [...scene.circles.values()];

  for (const circle of circles) {
    expect(Math.abs(circle.x) + circle.radiusPx).toBeLessThan(SIZE.widthPx / 2);
    expect(Math.abs(circle.y) + circle.radiusPx).toBeLessThan(SIZE.heightPx / 2);
    const touching = circles.filter(
      (other) => distanceBetween(circle, other) < 2 * circle.radiusPx,
    );
    expect(touching).toEqual([circle]);
  }
});

test('a shared node has a place on the other ring too, between its neighbours there', () => {
  const ring = new Map(Object.entries({ 'B#1': 'A#2', 'A#2': 'B#2', 'B#2': 'B#1' }));
  const scene = sceneOf([wired('A'), wired('B')], new Map([['B', ring]]));

  expect([...scene.guestsOn('B').keys()]).toEqual(['A#2']);
  const { start } = scene.curveBetween('A#2', 'B#2', 'B');
  expect(turnOfPoint(start, scene.circles.get('B'))).toBeCloseTo(0.25);
  expect(scene.curveBetween('A#2', 'A#1', 'A').start).toEqual(scene.pointOf('A#2'));
});

test('a node stands at the id that the description gives it', () => {
  const nodes = [{ chordId: 'c000', temporary: true }];
  const scene = sceneOf([{ name: 'A', gateways: ['A#1.2'], nodes }]);

  expect(turnOfPoint(scene.pointOf('A#1.2'), scene.circles.get('A'))).toBeCloseTo(0.75);
  expect(scene.isTemporary('A#1.2')).toBe(true);
});
