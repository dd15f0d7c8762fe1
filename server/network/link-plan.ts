// Which satellites point lasers at which. Operators do not publish this: it is an assumption.
import { RAD_PER_DEG } from '../orbit/angles.ts';
import type { TemeKm } from '../orbit/frames.ts';
import type { Shell } from '../orbit/planes.ts';
import { canLink, distanceKm } from './line-of-sight.ts';

const LINKS_OF_A_STRAY = 3;

/** For each satellite's index, those that it is linked to. */
export type LinkPlan = readonly (readonly number[])[];

export function planLinks(
  shells: readonly Shell[],
  indexOf: ReadonlyMap<number, number>,
  positionsKm: readonly TemeKm[],
  rangeKm: number,
): LinkPlan {
  const plan = positionsKm.map((): number[] => []);
  const link = (a: number, b: number | undefined): void => {
    if (b === undefined || a === b || plan[a].includes(b)) return;
    if (!canLink(positionsKm[a], positionsKm[b], rangeKm)) return;
    plan[a].push(b);
    plan[b].push(a);
  };
  const nearest = (from: number, among: readonly number[]): number | undefined => {
    let best: number | undefined;
    let leastKm = rangeKm;
    for (const other of among) {
      const apartKm = distanceKm(positionsKm[from], positionsKm[other]);
      if (apartKm > leastKm || other === from || plan[from].includes(other)) continue;
      best = other;
      leastKm = apartKm;
    }
    return best;
  };
  const nearestOfPlane = (from: number, plane: readonly number[]): number =>
    plane.reduce((best, other) => {
      const apartKm = (index: number): number => distanceKm(positionsKm[from], positionsKm[index]);
      return apartKm(other) < apartKm(best) ? other : best;
    });

  const inLargerShells: number[] = [];
  for (const shell of shells) {
    const planes = shell.planes.map(({ satelliteIds }) =>
      satelliteIds.flatMap((id) => indexOf.get(id) ?? []),
    );
    for (const [index, plane] of planes.entries()) {
      const sides = adjacentPlanes(shell, index).map((side) => planes[side]);
      for (const [slot, satellite] of plane.entries()) {
        link(satellite, plane[(slot + 1) % plane.length]);
        for (const side of sides) link(satellite, nearestOfPlane(satellite, side));
        link(satellite, nearest(satellite, inLargerShells));
      }
    }
    inLargerShells.push(...planes.flat());
  }

  const everyone = positionsKm.map((_, index) => index);
  const inPlanes = new Set(inLargerShells);
  for (const stray of everyone.filter((index) => !inPlanes.has(index))) {
    link(stray, nearest(stray, inLargerShells));
    for (let extra = 1; extra < LINKS_OF_A_STRAY; extra++) link(stray, nearest(stray, everyone));
  }
  return plan;
}

/** The planes on either side, unless they run the other way, as across a polar shell's seam. */
function adjacentPlanes({ planes, inclinationDeg }: Shell, index: number): number[] {
  const inclinationRad = inclinationDeg * RAD_PER_DEG;
  const sides = [(index + 1) % planes.length, (index + planes.length - 1) % planes.length];
  return sides.filter((side) => {
    const apartRad = (planes[side].raanDeg - planes[index].raanDeg) * RAD_PER_DEG;
    const normalsDot =
      Math.cos(inclinationRad) ** 2 + Math.sin(inclinationRad) ** 2 * Math.cos(apartRad);
    return side !== index && normalsDot > 0;
  });
}
