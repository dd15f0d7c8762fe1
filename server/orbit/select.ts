import { InputError } from '../common/errors.ts';
import { formatTime } from '../common/time.ts';
import { RAD_PER_DEG } from './angles.ts';
import type { ElementSet } from './element-set.ts';
import { matchesPattern } from './name-pattern.ts';
import { type MeanOrbit, Orbit } from './orbit.ts';
import { findShells, type Shell } from './planes.ts';
import type { Selection } from './selection-schema.ts';

const MOST_IDS_IN_A_MESSAGE = 10;

/** A satellite that a selection names, and the ids of the satellites that fly with it. */
interface Anchor {
  readonly set: ElementSet;
  readonly shell: readonly number[];
  readonly plane: readonly number[];
}

/** The satellites that meet every criterion, in order of id. Planes are as they lie at `atMs`. */
export function selectSatellites(
  sets: readonly ElementSet[],
  selection: Selection | undefined,
  atMs: number,
): ElementSet[] {
  const { ids, name, shell, plane, nearestToPlane } = selection ?? {};
  const shells = (shell ?? plane ?? nearestToPlane) ? findShells(sets, atMs) : [];
  const anchor = (field: string, satellite: number | string): Anchor =>
    anchorOf(field, findSatellite(field, satellite, sets), shells, atMs);

  let chosen = [...sets];
  const narrow = (field: string, kept: readonly number[]): void => {
    const keptIds = new Set(kept);
    chosen = chosen.filter((set) => keptIds.has(set.id));
    if (chosen.length === 0) throw refusal(field, 'no satellite meets this and the other criteria');
  };

  if (ids) narrow('ids', knownIds(ids, sets));
  if (name) narrow('name', idsNamedLike(name, sets));
  if (shell) narrow('shell', anchor('shell', shell).shell);
  if (plane) narrow('plane', anchor('plane', plane).plane);
  if (nearestToPlane) {
    const reference = anchor('nearestToPlane.of', nearestToPlane.of);
    narrow('nearestToPlane', reference.shell);
    chosen = nearestTo(reference.set, chosen, nearestToPlane.count, atMs);
  }
  return chosen.sort((first, second) => first.id - second.id);
}

function refusal(field: string, cause: string): InputError {
  return new InputError(`${field}: ${cause}`);
}

function listIds(ids: readonly number[]): string {
  const listed = ids.slice(0, MOST_IDS_IN_A_MESSAGE).join(', ');
  const untold = ids.length - MOST_IDS_IN_A_MESSAGE;
  return untold > 0 ? `${listed} and ${untold} more` : listed;
}

function knownIds(ids: readonly number[], sets: readonly ElementSet[]): readonly number[] {
  const known = new Set(sets.map((set) => set.id));
  const unknown = ids.filter((id) => !known.has(id));
  if (unknown.length === 0) return ids;
  throw refusal('ids', `the catalogue has no satellite ${listIds(unknown)}`);
}

function idsNamedLike(pattern: string, sets: readonly ElementSet[]): number[] {
  const matches = sets.filter((set) => set.name !== null && matchesPattern(set.name, pattern));
  if (matches.length > 0) return matches.map((set) => set.id);

  const example = sets.find((set) => set.name !== null)?.name;
  const hint = example ? `they look like "${example}", and * is any text` : 'the file has none';
  throw refusal('name', `no name matches "${pattern}"; ${hint}`);
}

/** By catalogue number or whole name. @param field What asked for it, for the error message. */
export function findSatellite(
  field: string,
  satellite: number | string,
  sets: readonly ElementSet[],
): ElementSet {
  const wanted = String(satellite).trim().toUpperCase();
  const numbered = sets.find((set) => set.id === Number(wanted));
  const matches = numbered ? [numbered] : sets.filter((set) => set.name?.toUpperCase() === wanted);

  if (matches.length === 1) return matches[0];
  if (matches.length === 0) throw refusal(field, `the catalogue has no satellite "${satellite}"`);
  const ids = listIds(matches.map((set) => set.id));
  throw refusal(field, `several satellites are named "${satellite}"; give one of ${ids}`);
}

function anchorOf(field: string, set: ElementSet, shells: readonly Shell[], atMs: number): Anchor {
  for (const { planes } of shells) {
    const plane = planes.find(({ satelliteIds }) => satelliteIds.includes(set.id));
    if (!plane) continue;

    const shell = planes.flatMap(({ satelliteIds }) => satelliteIds);
    return { set, shell, plane: plane.satelliteIds };
  }

  const cause = new Orbit(set).meanAt(atMs) ? 'too few others share its orbit' : 'it has decayed';
  throw refusal(field, `${set.name ?? set.id} is in no plane at ${formatTime(atMs)}: ${cause}`);
}

function nearestTo(
  reference: ElementSet,
  candidates: readonly ElementSet[],
  count: number,
  atMs: number,
): ElementSet[] {
  if (candidates.length < count) {
    const supply = `only ${candidates.length} in the shell of ${reference.name ?? reference.id}`;
    throw refusal(
      'nearestToPlane.count',
      `${count} satellites are wanted, but there are ${supply}`,
    );
  }

  const referenceOrbit = new Orbit(reference).meanAt(atMs);
  const ranked = candidates.map((set) => {
    const orbit = new Orbit(set).meanAt(atMs);
    return { set, tilt: orbit && referenceOrbit ? tiltBetween(orbit, referenceOrbit) : 1 };
  });
  ranked.sort((first, second) => first.tilt - second.tilt || first.set.id - second.set.id);
  return ranked.slice(0, count).map(({ set }) => set);
}

/** The haversine of the angle between two orbits' planes: 0 for the same plane, and at most 1. */
function tiltBetween(first: MeanOrbit, second: MeanOrbit): number {
  const sin = (angleDeg: number): number => Math.sin(angleDeg * RAD_PER_DEG);
  const byInclination = sin((first.inclinationDeg - second.inclinationDeg) / 2) ** 2;
  const byNode = sin((first.raanDeg - second.raanDeg) / 2) ** 2;
  return byInclination + sin(first.inclinationDeg) * sin(second.inclinationDeg) * byNode;
}
