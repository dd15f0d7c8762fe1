// Curves on the Earth as RFC 7946 wants them: lines that are straight in longitude and latitude,
// and that never cross the date line.
import { RAD_PER_DEG } from '../../orbit/angles.ts';

export type LonLat = readonly [lonDeg: number, latDeg: number];

/** About 2 km. */
const TOLERANCE_DEG = 0.018;
/** Near a pole even a short step can swing through many meridians. */
const WIDEST_STEP_DEG = 15;
const MOST_HALVINGS = 12;
const STEPS_PER_DEG = 1e5;

/** The curve at the given parameters, and between them wherever a straight line would stray. */
export function traceCurve(
  pointAt: (parameter: number) => LonLat | null,
  parameters: readonly number[],
): LonLat[] {
  const points: LonLat[] = [];

  const extendTo = (from: number, to: number, end: LonLat | null, halvings: number): void => {
    if (!end) return;
    const start = points.at(-1);
    const half = (from + to) / 2;
    const middle = start && halvings < MOST_HALVINGS ? pointAt(half) : null;

    if (start && middle && strays(start, middle, end)) {
      extendTo(from, half, middle, halvings + 1);
      extendTo(half, to, end, halvings + 1);
    } else points.push([rounded(end[0]), rounded(end[1])]);
  };

  for (const [index, to] of parameters.entries()) {
    extendTo(parameters[Math.max(index - 1, 0)], to, pointAt(to), 0);
  }
  return points;
}

export function cutLine(points: readonly LonLat[]): LonLat[][] {
  return piecesOf(points).filter(leavesDateLine);
}

/**
 * The outer rings of the polygons that make up a convex area smaller than a hemisphere.
 * @param ring Closed and anticlockwise, as the results are.
 */
export function cutRing(ring: readonly LonLat[]): LonLat[][] {
  const [first, ...others] = piecesOf(ring);
  const last = others.pop();
  if (!last) return [first];

  return [[...last, ...first.slice(1)], ...others].filter(leavesDateLine).map(closed);
}

/** A piece that runs from one edge of the map to the other has a pole on its left. */
function closed(piece: readonly LonLat[]): LonLat[] {
  const [start] = piece;
  const [endLonDeg] = piece[piece.length - 1];
  if (endLonDeg === start[0]) return [...piece, start];

  const poleLatDeg = 90 * Math.sign(endLonDeg);
  return [...piece, [endLonDeg, poleLatDeg], [start[0], poleLatDeg], start];
}

function piecesOf(points: readonly LonLat[]): LonLat[][] {
  const pieces: LonLat[][] = [[]];
  for (const [index, point] of points.entries()) {
    const before = points[Math.max(index - 1, 0)];
    if (Math.abs(point[0] - before[0]) > 180) {
      const edgeDeg = 180 * Math.sign(before[0]);
      const stepDeg = eastwardDeg(before, point);
      const share = stepDeg === 0 ? 0 : (edgeDeg - before[0]) / stepDeg;
      const latDeg = rounded(before[1] + share * (point[1] - before[1]));

      pieces[pieces.length - 1].push([edgeDeg, latDeg]);
      pieces.push([[-edgeDeg, latDeg]]);
    }
    pieces[pieces.length - 1].push(point);
  }
  return pieces;
}

function leavesDateLine(piece: readonly LonLat[]): boolean {
  return piece.length > 1 && piece.some(([lonDeg]) => Math.abs(lonDeg) < 180);
}

function strays(start: LonLat, middle: LonLat, end: LonLat): boolean {
  const stepDeg = eastwardDeg(start, end);
  const eastDeg = (eastwardDeg(start, middle) - stepDeg / 2) * Math.cos(middle[1] * RAD_PER_DEG);
  const northDeg = middle[1] - (start[1] + end[1]) / 2;
  return Math.abs(stepDeg) > WIDEST_STEP_DEG || Math.hypot(eastDeg, northDeg) > TOLERANCE_DEG;
}

/** The shorter way round. */
function eastwardDeg(from: LonLat, to: LonLat): number {
  const differenceDeg = to[0] - from[0];
  return differenceDeg - 360 * Math.round(differenceDeg / 360);
}

function rounded(angleDeg: number): number {
  return Math.round(angleDeg * STEPS_PER_DEG) / STEPS_PER_DEG;
}
