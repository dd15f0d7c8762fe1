import { type Id, SHA1_SPACE } from '../chord/identifiers.ts';
import { hilbertIndex } from '../common/hilbert.ts';
import { wrapDeg } from '../orbit/angles.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { Orbit } from '../orbit/orbit.ts';
import { findShells } from '../orbit/planes.ts';

const CURVE_ORDER = 10;

/**
 * By satellite id, places on the main chord that keep neighbours in the mesh together: shell by
 * shell, along a Hilbert curve through plane and slot. Unlike a position, those two hardly change.
 */
export function orbitalIdsOf(sets: readonly ElementSet[], timeMs: number): Map<number, Id> {
  const shells = findShells(sets, timeMs);
  const shellOf = new Map(
    shells.flatMap(({ planes }, shell) =>
      planes.flatMap(({ satelliteIds }) => satelliteIds.map((id) => [id, shell] as const)),
    ),
  );

  const ranked = sets
    .map((set) => ({
      id: set.id,
      shell: shellOf.get(set.id) ?? shells.length,
      along: placeOnCurve(set, timeMs),
    }))
    .sort((a, b) => a.shell - b.shell || a.along - b.along || a.id - b.id);

  // Evenly spaced by rank, so that a crowded shell leaves no satellite with most of the keys.
  const stride = (1n << BigInt(SHA1_SPACE.bits)) / BigInt(Math.max(1, sets.length));
  return new Map(ranked.map(({ id }, rank) => [id, BigInt(rank) * stride]));
}

function placeOnCurve(set: ElementSet, timeMs: number): number {
  const { raanDeg = 0, argOfLatitudeDeg = 0 } = new Orbit(set).meanAt(timeMs) ?? {};
  return hilbertIndex(wrapDeg(raanDeg) / 360, wrapDeg(argOfLatitudeDeg) / 360, CURVE_ORDER);
}
