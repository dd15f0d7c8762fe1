import { describe, expect, it } from 'vitest';
import { DAY_MS } from '../../../server/common/time.ts';
import { findShells } from '../../../server/orbit/planes.ts';
import { bundled, FALLING, madeUp, START_MS } from './samples.ts';

const sizes = (shell) => shell.planes.map((plane) => plane.satelliteIds.length);
const idsOf = (shell) => shell.planes.map((plane) => plane.satelliteIds);

/** Satellite 100 × plane + slot + firstId flies in that plane and slot. */
function walker(planes, slots, firstId, changes = () => ({})) {
  return Array.from({ length: planes * slots }, (_, index) => {
    const [plane, slot] = [Math.floor(index / slots), index % slots];
    return madeUp({
      id: firstId + 100 * plane + slot,
      raanDeg: 10 + (360 * plane) / planes,
      meanAnomalyDeg: 5 + (360 * slot) / slots,
      ...changes(plane, slot),
    });
  });
}

describe('real constellations', () => {
  const starlink = bundled('starlink');

  it.each([0, 7])("Starlink's first shell has its 72 planes, 5° apart, on day %i", (day) => {
    const [shell] = findShells(starlink, START_MS + day * DAY_MS);

    expect(shell.inclinationDeg).toBeCloseTo(53.05, 1);
    expect(idsOf(shell).flat()).toHaveLength(1410);
    expect(shell.planes).toHaveLength(72);
    for (let index = 1; index < 72; index++) {
      expect(shell.planes[index].raanDeg - shell.planes[index - 1].raanDeg).toBeCloseTo(5, 0);
    }
  });

  it('Iridium has six planes of eleven, and one spare among them', () => {
    const shells = findShells(bundled('iridium-next'), START_MS);
    expect(shells.map((shell) => sizes(shell).sort())).toEqual([[11, 11, 11, 11, 11, 12]]);
  });

  it("OneWeb's planes, each at its own altitude, are one shell", () => {
    const high = findShells(bundled('oneweb'), START_MS).filter((shell) => shell.altitudeKm > 1100);
    expect(high.map((shell) => shell.planes.length)).toEqual([10]);
  });

  it.each([1, 2, 5, 19])('%i satellites of one plane are that plane, in its order', (count) => {
    const ids = findShells(starlink, START_MS)[0].planes[3].satelliteIds.slice(0, count);
    const subset = starlink.filter((set) => ids.includes(set.id));
    expect(findShells(subset, START_MS).map(idsOf)).toEqual([[ids]]);
  });
});

describe('designed constellations', () => {
  it('planes are in order of node, and satellites in order along the orbit', () => {
    expect(findShells(walker(2, 3, 1).reverse(), START_MS).map(idsOf)).toEqual([
      [
        [1, 2, 3],
        [101, 102, 103],
      ],
    ]);
  });

  it('shells 2.5 km apart stay apart, and a climbing batch is in neither', () => {
    const upper = walker(6, 10, 1);
    const lower = walker(4, 8, 1001, () => ({ meanMotionRevPerDay: 15.0682 }));
    const climbing = walker(1, 12, 2001, (_, slot) => ({
      meanMotionRevPerDay: 15.1 + slot * 0.002,
    }));

    const shells = findShells([...climbing, ...lower, ...upper], START_MS);
    expect(shells.map(sizes)).toEqual([Array(6).fill(10), Array(4).fill(8)]);
  });

  it('a plane that straddles 0° is one plane', () => {
    const sets = walker(1, 8, 1, (_, slot) => ({ raanDeg: slot % 2 ? 359.9 : 0.1 }));
    expect(findShells(sets, START_MS).map(sizes)).toEqual([[8]]);
  });

  it('the same node at epochs a day apart is two planes', () => {
    const sets = walker(2, 6, 1, (plane) => ({ raanDeg: 40, epochMs: START_MS - plane * DAY_MS }));
    expect(findShells(sets, START_MS).map(sizes)).toEqual([[6, 6]]);
  });

  it('nothing flying makes no shell', () => {
    expect(findShells([FALLING], START_MS + 9 * DAY_MS)).toEqual([]);
  });
});
