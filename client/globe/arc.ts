// Paths between two positions, in steps short enough to look smooth on the globe and on the map.
import { angleRadBetween, blend, clamp, cross, lengthOf, unit, type Vector } from './vector.ts';

const ARC_STEP_RAD = 0.04;
const LINE_STEP_KM = 400;
const MOST_LINE_STEPS = 48;
export const NORTH: Vector = { x: 0, y: 0, z: 1 };
const GREENWICH: Vector = { x: 1, y: 0, z: 0 };

/** A unit vector at right angles to `start`, on the great circle towards `end`. */
export function headingOf(start: Vector, end: Vector): Vector {
  const up = unit(start);
  let normal = cross(up, unit(end));
  // Points in line with the Earth's centre lie on every great circle, so any will do.
  if (lengthOf(normal) < 1e-9) normal = cross(up, Math.abs(up.z) < 0.9 ? NORTH : GREENWICH);
  return unit(cross(normal, up));
}

function inSteps(steps: number, positionAt: (share: number) => Vector): Vector[] {
  const path: Vector[] = [];
  for (let step = 0; step <= steps; step++) path.push(positionAt(step / steps));
  return path;
}

/** Over the Earth. @param riseKmPerRad How much a longer arc rises above its ends. */
export function arcBetween(start: Vector, end: Vector, riseKmPerRad = 0): Vector[] {
  const angleRad = angleRadBetween(start, end);
  const [startKm, endKm] = [lengthOf(start), lengthOf(end)];
  const heading = headingOf(start, end);

  return inSteps(2 + Math.ceil(angleRad / ARC_STEP_RAD), (share) => {
    const riseKm = riseKmPerRad * angleRad * 4 * share * (1 - share);
    const radiusKm = startKm + (endKm - startKm) * share + riseKm;
    const along = (Math.cos(share * angleRad) * radiusKm) / startKm;
    return blend(start, along, heading, Math.sin(share * angleRad) * radiusKm);
  });
}

/** Straight through space, as a radio link goes. */
export function lineBetween(start: Vector, end: Vector): Vector[] {
  const steps = Math.ceil(lengthOf(blend(end, 1, start, -1)) / LINE_STEP_KM);
  return inSteps(clamp(steps, 1, MOST_LINE_STEPS), (share) => blend(start, 1 - share, end, share));
}

/** The first part of a path, up to a share of its steps. */
export function cutShort(path: readonly Vector[], share: number): Vector[] {
  const steps = share * (path.length - 1);
  const whole = Math.floor(steps);
  const [last, next = last] = path.slice(whole, whole + 2);
  return [...path.slice(0, whole + 1), blend(last, 1 - (steps - whole), next, steps - whole)];
}
