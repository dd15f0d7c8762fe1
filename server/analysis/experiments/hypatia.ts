// Kassing and others, "Exploring the Internet from space with Hypatia" (2020): Paris to Luanda.
import { LIGHT_KM_PER_MS } from '../../common/light.ts';
import { SECOND_MS } from '../../common/time.ts';
import { LaserMesh } from '../../network/laser-mesh.ts';
import { distanceKm } from '../../network/line-of-sight.ts';
import { LinkGraph } from '../../network/link-graph.ts';
import { PathSearch } from '../../network/path-search.ts';
import { Positions } from '../../network/positions.ts';
import type { ElementSet } from '../../orbit/element-set.ts';
import { siteEcefKm, temeToEcefKm } from '../../orbit/frames.ts';
import { Orbit } from '../../orbit/orbit.ts';
import type { Experiment, Reading } from './experiment.ts';

const PLANES = 72;
const SLOTS = 22;
const EPOCH_MS = Date.UTC(2000, 0, 1);
const RADIO_RANGE_KM = 1089.7;
const PARIS = siteEcefKm({ latDeg: 48.85341, lonDeg: 2.3488, heightM: 0 });
const LUANDA = siteEcefKm({ latDeg: -8.83682, lonDeg: 13.23432, heightM: 0 });
const PUBLISHED = [
  { series: 'after 46.8 s', afterS: 46.8, roundTripMs: 117 },
  { series: 'after 139.9 s', afterS: 139.9, roundTripMs: 85 },
];
const BY_GRID = "Round trip by Hypatia's links";
const BY_MESH = "Round trip by Skychord's links";

/** The delay between two satellites, which are given by index. */
type Delay = (from: number, to: number) => number;

function satelliteAt(index: number): ElementSet {
  const plane = Math.floor(index / SLOTS);
  return {
    id: index + 1,
    name: null,
    epochMs: EPOCH_MS,
    meanMotionRevPerDay: 15.19,
    eccentricity: 1e-7,
    inclinationDeg: 53,
    raanDeg: (360 * plane) / PLANES,
    argOfPerigeeDeg: 0,
    meanAnomalyDeg: (360 * ((index % SLOTS) + (plane % 2) / 2)) / SLOTS,
    bstarPerEarthRadius: 0,
  };
}

/** Each satellite is linked to the next of its plane, and to the same slot of the next plane. */
function gridDelay(positions: Positions, timeMs: number): Delay {
  const count = PLANES * SLOTS;
  const ends = Array.from({ length: count }, (_, index) => {
    const ahead = index - (index % SLOTS) + ((index + 1) % SLOTS);
    return [index, ahead, index, (index + SLOTS) % count];
  });
  const graph = new LinkGraph(count, new Int32Array(ends.flat()));
  const snapshot = positions.snapshotAt(timeMs);
  const delaysMs = graph.weigh((a, b) => snapshot.distanceKm(a, b) / LIGHT_KM_PER_MS);
  const search = new PathSearch(count);

  return (from, to) => {
    const chain = search.chain(graph, delaysMs, from, to);
    return chain ? positions.lengthKmAt(chain, timeMs) / LIGHT_KM_PER_MS : Infinity;
  };
}

/** By the best of the satellites within reach of either city. */
function roundTripMs(positions: Positions, timeMs: number, betweenMs: Delay): number {
  const [entries, exits] = [PARIS, LUANDA].map((cityKm) =>
    Array.from({ length: PLANES * SLOTS }, (_, index) => {
      const temeKm = positions.temeKmAt(index, timeMs);
      const rangeKm = temeKm ? distanceKm(cityKm, temeToEcefKm(temeKm, timeMs)) : Infinity;
      return rangeKm <= RADIO_RANGE_KM ? [{ index, radioMs: rangeKm / LIGHT_KM_PER_MS }] : [];
    }).flat(),
  );
  const oneWayMs = entries.flatMap((entry) =>
    exits.map((exit) => entry.radioMs + betweenMs(entry.index, exit.index) + exit.radioMs),
  );
  return 2 * Math.min(...oneWayMs);
}

function trial(): Reading[] {
  const sets = Array.from({ length: PLANES * SLOTS }, (_, index) => satelliteAt(index));
  const positions = new Positions(sets.map((set) => new Orbit(set)));
  const mesh = new LaserMesh(sets, { laserRangeKm: 5400, processingMs: 0 });

  return PUBLISHED.flatMap(({ series, afterS }) => {
    const timeMs = EPOCH_MS + SECOND_MS * afterS;
    const byGrid = gridDelay(positions, timeMs);
    const byMesh: Delay = (from, to) => mesh.path(from + 1, to + 1, timeMs)?.delayMs ?? Infinity;
    return [
      { figure: BY_GRID, series, value: roundTripMs(positions, timeMs, byGrid) },
      { figure: BY_MESH, series, value: roundTripMs(positions, timeMs, byMesh) },
    ];
  });
}

export const HYPATIA: Experiment = {
  name: 'hypatia-round-trip',
  title: 'From Paris to Luanda and back',
  source: 'Kassing et al., Hypatia',
  setUp: () =>
    `${PLANES} planes of ${SLOTS} satellites at 53°, with no processing time. Hypatia links each to ` +
    'the same slot of the adjacent planes, and Skychord to the nearest. Nothing is random.',
  figures: [
    {
      name: BY_GRID,
      unit: 'ms',
      published: (at) => PUBLISHED.find(({ series }) => series === at.series)?.roundTripMs ?? null,
      tolerance: 0.01,
    },
    { name: BY_MESH, unit: 'ms' },
  ],
  trials: () => [trial],
};
