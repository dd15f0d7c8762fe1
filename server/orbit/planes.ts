// Finds a constellation's structure from its mean orbits: by inclination, then altitude, then node.
import { separationDeg, wrapDeg } from './angles.ts';
import { bandsOf, median, unwrapped } from './clusters.ts';
import type { ElementSet } from './element-set.ts';
import { type MeanOrbit, Orbit } from './orbit.ts';

export interface Plane {
  readonly raanDeg: number;
  /** In order along the orbit, from the ascending node. */
  readonly satelliteIds: number[];
}

export interface Shell {
  readonly inclinationDeg: number;
  readonly altitudeKm: number;
  /** In order of `raanDeg`. */
  readonly planes: Plane[];
}

/** Starlink has shells 0.16° apart, while OneWeb's one shell spreads over 0.06°. */
const INCLINATION_BAND_DEG = { coreWidth: 0.06, reach: 0.08 };
/** Starlink has shells 2.5 km apart, and holds most satellites to within 0.15 km of theirs. */
const ALTITUDE_BAND_KM = { coreWidth: 0.3, reach: 1.2 };
const NODE_BAND_DEG = { coreWidth: 0.5, reach: 0.8 };
const FEWEST_IN_A_PLANE = 3;
/** Fewer than this at one altitude are there by chance, on their way up or down. */
const FEWEST_AT_AN_ALTITUDE = 6;
/** OneWeb gives each plane its own altitude, over 48 km in all. */
const WIDEST_STAGGER_KM = 60;

/** Satellites that share a plane. */
type Ring = MeanOrbit[];
/** The planes at one inclination and altitude. */
type Layer = Ring[];

/** The shells at a time, largest first. A satellite on its way between shells is in none. */
export function findShells(sets: readonly ElementSet[], atMs: number): Shell[] {
  const orbits = sets.flatMap((set) => stationOf(set, atMs) ?? []);
  orbits.sort((first, second) => first.satelliteId - second.satelliteId);

  const groups = bandsOf(orbits, (orbit) => orbit.inclinationDeg, INCLINATION_BAND_DEG).map(
    ({ items }) => bandsOf(items, (orbit) => orbit.altitudeKm, ALTITUDE_BAND_KM),
  );

  // A handful of satellites cannot be asked for a crowd, so the best that they offer will do.
  const fullestCore = largest(groups.flat().map((band) => band.coreSize));
  const fewestInCore = Math.min(FEWEST_AT_AN_ALTITUDE, fullestCore);

  const shells = groups.flatMap((bands) => {
    const crowded = bands.filter((band) => band.coreSize >= fewestInCore);
    const layers = crowded.map(({ items }) => layerOf(items, items.length === orbits.length));
    return joinStaggered(layers);
  });
  return shells.sort((first, second) => second.flat().length - first.flat().length).map(shellOf);
}

/**
 * The orbit at the common time, but with the altitude of its own epoch: SGP4 lets drag smear out
 * within days a shell that thrusters in fact keep.
 */
function stationOf(set: ElementSet, atMs: number): MeanOrbit | null {
  const orbit = new Orbit(set);
  const [then, atEpoch] = [orbit.meanAt(atMs), orbit.meanAt(set.epochMs)];
  return then && atEpoch && { ...then, altitudeKm: atEpoch.altitudeKm };
}

function layerOf(orbits: readonly MeanOrbit[], isEverySatellite: boolean): Layer {
  const raanDeg = unwrapped(orbits, (orbit) => orbit.raanDeg);
  const rings = bandsOf(orbits, raanDeg, NODE_BAND_DEG).map((band) => band.items);

  const fullest = largest(rings.map((ring) => ring.length));
  const fewest = isEverySatellite ? Math.min(FEWEST_IN_A_PLANE, fullest) : FEWEST_IN_A_PLANE;
  return rings.filter((ring) => ring.length >= fewest);
}

/** Lone planes side by side at nearly one altitude make one shell. */
function joinStaggered(layers: readonly Layer[]): Layer[] {
  const joined: Layer[] = [];
  for (const [ring] of layers.filter((layer) => layer.length === 1)) {
    const home = joined.find((layer) => layer.every((other) => liesBeside(ring, other)));
    if (home) home.push(ring);
    else joined.push([ring]);
  }
  return [...layers.filter((layer) => layer.length > 1), ...joined];
}

function liesBeside([first]: Ring, [second]: Ring): boolean {
  return (
    Math.abs(first.altitudeKm - second.altitudeKm) <= WIDEST_STAGGER_KM &&
    separationDeg(first.raanDeg, second.raanDeg) > 2 * NODE_BAND_DEG.reach
  );
}

function shellOf(layer: Layer): Shell {
  const orbits = layer.flat();
  return {
    inclinationDeg: median(orbits.map((orbit) => orbit.inclinationDeg)),
    altitudeKm: median(orbits.map((orbit) => orbit.altitudeKm)),
    planes: layer.map(planeOf).sort((first, second) => first.raanDeg - second.raanDeg),
  };
}

function planeOf(ring: Ring): Plane {
  const raanDeg = unwrapped(ring, (orbit) => orbit.raanDeg);
  const inOrder = ring.toSorted(
    (first, second) => first.argOfLatitudeDeg - second.argOfLatitudeDeg,
  );
  return {
    raanDeg: wrapDeg(median(ring.map(raanDeg))),
    satelliteIds: inOrder.map((orbit) => orbit.satelliteId),
  };
}

function largest(counts: readonly number[]): number {
  return counts.reduce((most, count) => Math.max(most, count), 0);
}
