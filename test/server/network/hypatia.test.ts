// Kassing and others, "Exploring the Internet from space with Hypatia" (2020): Paris to Luanda.
import { describe, expect, test } from 'vitest';
import { LIGHT_KM_PER_MS } from '../../../server/common/light.ts';
import { LaserMesh } from '../../../server/network/laser-mesh.ts';
import { distanceKm } from '../../../server/network/line-of-sight.ts';
import { LinkGraph } from '../../../server/network/link-graph.ts';
import { PathSearch } from '../../../server/network/path-search.ts';
import { Positions } from '../../../server/network/positions.ts';
import { siteEcefKm, temeToEcefKm } from '../../../server/orbit/frames.ts';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { madeUp } from '../orbit/samples.ts';

const PLANES = 72;
const SLOTS = 22;
const EPOCH_MS = Date.UTC(2000, 0, 1);
const RADIO_RANGE_KM = 1089.7;
const PARIS = siteEcefKm({ latDeg: 48.85341, lonDeg: 2.3488, heightM: 0 });
const LUANDA = siteEcefKm({ latDeg: -8.83682, lonDeg: 13.23432, heightM: 0 });

const planeOf = (index) => Math.floor(index / SLOTS);
const sets = Array.from({ length: PLANES * SLOTS }, (_, index) =>
  madeUp({
    id: index + 1,
    epochMs: EPOCH_MS,
    meanMotionRevPerDay: 15.19,
    eccentricity: 1e-7,
    raanDeg: (360 * planeOf(index)) / PLANES,
    meanAnomalyDeg: (360 * ((index % SLOTS) + (planeOf(index) % 2) / 2)) / SLOTS,
  }),
);
const positions = new Positions(sets.map((set) => new Orbit(set)));

/** By the best of the satellites within reach of either city. */
function roundTripMs(timeMs, betweenMs) {
  const heardFrom = (cityKm) =>
    sets.flatMap((_, index) => {
      const rangeKm = distanceKm(cityKm, temeToEcefKm(positions.temeKmAt(index, timeMs), timeMs));
      return rangeKm <= RADIO_RANGE_KM ? { index, radioMs: rangeKm / LIGHT_KM_PER_MS } : [];
    });

  const exits = heardFrom(LUANDA);
  const oneWayMs = heardFrom(PARIS).flatMap((entry) =>
    exits.map((exit) => entry.radioMs + betweenMs(entry.index, exit.index) + exit.radioMs),
  );
  return 2 * Math.min(...oneWayMs);
}

describe.each([
  [46.8, 117],
  [139.9, 85],
])('after %s s', (afterS, publishedMs) => {
  const timeMs = EPOCH_MS + 1000 * afterS;

  test(`links to the same slot of the next plane give the published ${publishedMs} ms`, () => {
    const ends = [...sets.keys()].flatMap((index) => {
      const ahead = planeOf(index) * SLOTS + ((index + 1) % SLOTS);
      return [index, ahead, index, (index + SLOTS) % sets.length];
    });
    const graph = new LinkGraph(sets.length, new Int32Array(ends));
    const snapshot = positions.snapshotAt(timeMs);
    const delaysMs = graph.weigh((a, b) => snapshot.distanceKm(a, b) / LIGHT_KM_PER_MS);
    const search = new PathSearch(sets.length);
    const betweenMs = (from, to) =>
      positions.lengthKmAt(search.chain(graph, delaysMs, from, to), timeMs) / LIGHT_KM_PER_MS;

    expect(Math.abs(roundTripMs(timeMs, betweenMs) - publishedMs)).toBeLessThan(1);
  });

  test('links to the nearest of the next plane are no slower, and do not beat light', () => {
    const mesh = new LaserMesh(sets, { laserRangeKm: 5400, processingMs: 0 });
    const ownMs = roundTripMs(timeMs, (from, to) => mesh.path(from + 1, to + 1, timeMs).delayMs);
    expect(ownMs).toBeLessThan(publishedMs + 1);
    expect(ownMs).toBeGreaterThan((2 * distanceKm(PARIS, LUANDA)) / LIGHT_KM_PER_MS);
  });
});
