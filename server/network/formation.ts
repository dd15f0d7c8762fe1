// A constellation's shells and planes, as the link plan needs them: by satellite index.
import { RAD_PER_DEG } from '../orbit/angles.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { findShells, type Shell } from '../orbit/planes.ts';

export interface FormationPlane {
  /** In order along the orbit. */
  readonly satellites: readonly number[];
  /** The satellites of each adjacent plane that runs the same way. */
  readonly sides: readonly (readonly number[])[];
}

export interface Formation {
  /** Largest first. */
  readonly shells: readonly (readonly FormationPlane[])[];
  /** Those in no plane. */
  readonly strays: readonly number[];
}

export function formationAt(sets: readonly ElementSet[], timeMs: number): Formation {
  const unplaced = new Map(sets.map(({ id }, index) => [id, index]));

  const shells = findShells(sets, timeMs).map((shell) => {
    const planes = shell.planes.map(({ satelliteIds }) => {
      const satellites = satelliteIds.flatMap((id) => unplaced.get(id) ?? []);
      for (const id of satelliteIds) unplaced.delete(id);
      return satellites;
    });
    return planes.map((satellites, plane) => ({
      satellites,
      sides: adjacentPlanes(shell, plane).map((side) => planes[side]),
    }));
  });
  return { shells, strays: [...unplaced.values()] };
}

/** The planes on either side, unless they run the other way, as across a polar shell's seam. */
function adjacentPlanes({ planes, inclinationDeg }: Shell, plane: number): number[] {
  const inclinationRad = inclinationDeg * RAD_PER_DEG;
  const sides = new Set([(plane + 1) % planes.length, (plane + planes.length - 1) % planes.length]);
  return [...sides].filter((side) => {
    const apartRad = (planes[side].raanDeg - planes[plane].raanDeg) * RAD_PER_DEG;
    const normalsDot =
      Math.cos(inclinationRad) ** 2 + Math.sin(inclinationRad) ** 2 * Math.cos(apartRad);
    return side !== plane && normalsDot > 0;
  });
}
