import { headingOf, NORTH } from './arc.ts';
import { compassAt, groundTowards, groundUnder, RAD_PER_DEG } from './geodesy.ts';
import { type Direction, Mask, type MaskDeg } from './mask.ts';
import { blend, cross, dot, lengthOf, unit, type Vector } from './vector.ts';

const bearingsBySides = new Map<number, { cos: number; sin: number }[]>();

function bearingsOf(sides: number): { cos: number; sin: number }[] {
  const known = bearingsBySides.get(sides);
  if (known) return known;

  const anglesRad = Array.from({ length: sides }, (_, side) => (2 * Math.PI * side) / sides);
  const bearings = anglesRad.map((rad) => ({ cos: Math.cos(rad), sin: Math.sin(rad) }));
  bearingsBySides.set(sides, bearings);
  return bearings;
}

function lookFrom(ground: Vector, satellite: Vector): Direction {
  const { east, north, up } = compassAt(groundUnder(ground));
  const sight = unit(blend(satellite, 1, ground, -1));
  return {
    azimuthDeg: (Math.atan2(dot(sight, east), dot(sight, north)) / RAD_PER_DEG + 360) % 360,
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
  maskDeg: MaskDeg,
  sides: number,
  corrections: number,
): Vector[] {
  const mask = new Mask(maskDeg);
  const up = unit(satellite);
  const north = headingOf(up, NORTH);
  const east = cross(north, up);
  const nearness = Math.min(lengthOf(groundTowards(up)) / lengthOf(satellite), 1);

  const reachRadAt = (elevationDeg: number): number =>
    Math.acos(nearness * Math.cos(elevationDeg * RAD_PER_DEG)) - elevationDeg * RAD_PER_DEG;
  const roughRad = reachRadAt(mask.elevationDegAt(0));
  const [roughCos, roughSin] = [Math.cos(roughRad), Math.sin(roughRad)];

  const edge = bearingsOf(sides).map((bearing) => {
    const heading = blend(north, bearing.cos, east, bearing.sin);
    let reachRad = roughRad;
    let ground = groundTowards(blend(up, roughCos, heading, roughSin));

    for (let done = 0; done < corrections; done++) {
      const { azimuthDeg, elevationDeg } = lookFrom(ground, satellite);
      reachRad += reachRadAt(mask.elevationDegAt(azimuthDeg)) - reachRadAt(elevationDeg);
      ground = groundTowards(blend(up, Math.cos(reachRad), heading, Math.sin(reachRad)));
    }
    return ground;
  });
  edge.push(edge[0]);
  return edge;
}
