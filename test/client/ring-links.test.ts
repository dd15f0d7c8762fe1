import { Cartesian3 } from 'cesium';
import { expect, test } from 'vitest';
import { arcBetween } from '../../client/globe/arc.ts';
import { shownRingLinks } from '../../client/state/ring-links.ts';
import { Run } from '../../client/state/run.ts';

function linksShownOf(count) {
  const satellites = Array.from({ length: count }, (_, id) => ({ id, name: null }));
  const mainChord = new Map(satellites.map(({ id }) => [`${id}`, `${(id + 1) % count}`]));
  const latestHandoffs = new Map([
    ['Served', { to: 7 }],
    ['In an outage', { to: null }],
  ]);
  return shownRingLinks(new Run({ satellites }), mainChord, latestHandoffs);
}

test('a small main chord is drawn whole, and a large one at its serving satellites', () => {
  expect(linksShownOf(1)).toEqual([]);
  expect(linksShownOf(64)).toHaveLength(64);
  expect(linksShownOf(2000).map(String)).toEqual(['6,7', '7,8']);
});

test.each([0, 1, 90, 179.9, 180])('an arc over %d° joins its ends above the Earth', (lonDeg) => {
  const start = Cartesian3.fromDegrees(0, 0, 300e3);
  const end = Cartesian3.fromDegrees(lonDeg, 0, 550e3);
  const arc = arcBetween(start, end);

  expect(Cartesian3.distance(arc[0], start)).toBeLessThan(1);
  expect(Cartesian3.distance(arc.at(-1), end)).toBeLessThan(1);
  expect(Math.min(...arc.map(Cartesian3.magnitude))).toBeGreaterThan(6378e3 + 299e3);
});
