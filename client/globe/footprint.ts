import type { SubChordDescription } from '../../server/api/stream/protocol.ts';
import { headingOf, NORTH } from './arc.ts';
import { compassAt, groundTowards, groundUnder, RAD_PER_DEG } from './geodesy.ts';
import { blend, cross, dot, lengthOf, unit, type Vector } from './vector.ts';

type Mask = SubChordDescription['maskDeg'];

const bearingsBySides = new Map<number, { cos: number; sin: number }[]>();

function bearingsOf(sides: number): { cos: number; sin: number }[] {
  const known = bearingsBySides.get(sides);
  if (known) return known;

  const anglesRad = Array.from({ length: sides }, (_, side) => (2 * Math.PI * side) / sides);
  const bearings = anglesRad.map((rad) => ({ cos: Math.cos(rad), sin: Math.sin(rad) }));
  bearingsBySides.set(sides, bearings);
  return bearings;
}

/** A skyline's points are joined by straight lines, which wrap at north. */
function maskDegAt(mask: Mask, azimuthDeg: number): number {
  if (typeof mask === 'number') return mask;

  let before = { gapDeg: Infinity, elevationDeg: 0 };
  let after = before;
  for (const point of mask) {
    const aheadDeg = (point.azimuthDeg - azimuthDeg + 720) % 360;
    const { elevationDeg } = point;
    if (aheadDeg < after.gapDeg) after = { gapDeg: aheadDeg, elevationDeg };
    if (360 - aheadDeg < before.gapDeg) before = { gapDeg: 360 - aheadDeg, elevationDeg };
  }
  const share = before.gapDeg / (before.gapDeg + after.gapDeg);
  return before.elevationDeg + (after.elevationDeg - before.elevationDeg) * share;
}

function lookFrom(ground: Vector, satellite: Vector): { azimuthDeg: number; elevationDeg: number } {
  const { east, north, up } = compassAt(groundUnder(ground));
  const sight = unit(blend(satellite, 1, ground, -1));
  return {
    azimuthDeg: Math.atan2(dot(sight, east), dot(sight, north)) / RAD_PER_DEG,
    elevationDeg: Math.asin(Math.min(dot(sight, up), 1)) / RAD_PER_DEG,
  };
}

/**
 * The edge of the ground from which a satellite stands above a mask. The last point is the first.
 * @param corrections None gives a circle on a round Earth. Each brings the edge nearer to the true
 * one, for the ellipsoid and for a skyline.
 */
export function footprintOf(
  satellite: Vector,
  mask: Mask,
  sides: number,
  corrections: number,
): Vector[] {
  const up = unit(satellite);
  const north = headingOf(up, NORTH);
  const east = cross(north, up);
  const nearness = Math.min(lengthOf(groundTowards(up)) / lengthOf(satellite), 1);

  const reachRadAt = (elevationDeg: number): number =>
    Math.acos(nearness * Math.cos(elevationDeg * RAD_PER_DEG)) - elevationDeg * RAD_PER_DEG;
  const roughRad = reachRadAt(maskDegAt(mask, 0));
  const [roughCos, roughSin] = [Math.cos(roughRad), Math.sin(roughRad)];

  const edge = bearingsOf(sides).map((bearing) => {
    const heading = blend(north, bearing.cos, east, bearing.sin);
    let reachRad = roughRad;
    let ground = groundTowards(blend(up, roughCos, heading, roughSin));

    for (let done = 0; done < corrections; done++) {
      const { azimuthDeg, elevationDeg } = lookFrom(ground, satellite);
      reachRad += reachRadAt(maskDegAt(mask, azimuthDeg)) - reachRadAt(elevationDeg);
      ground = groundTowards(blend(up, Math.cos(reachRad), heading, Math.sin(reachRad)));
    }
    return ground;
  });
  edge.push(edge[0]);
  return edge;
}
