// Global Network Positioning: points in a plane whose distances match measured delays.
import { type Id, SHA1_SPACE } from '../../../chord/identifiers.ts';
import { hilbertIndex } from '../../../common/hilbert.ts';

/** In the times of one radio hop. The frame has nothing to do with the field's own. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** How far a landmark is. */
export interface Sounding {
  readonly landmark: Point;
  readonly distance: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };
const STEPS = 12;
const JOINT_ROUNDS = 20;
const CURVE_ORDER = 8;

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function centreOf(points: readonly Point[]): Point {
  const sum = points.reduce((total, { x, y }) => ({ x: total.x + x, y: total.y + y }), ORIGIN);
  return { x: sum.x / points.length, y: sum.y / points.length };
}

export function relativeTo(origin: Point, { x, y }: Point): Point {
  return { x: x - origin.x, y: y - origin.y };
}

/** Least squares, by majorization. Of the starts, the first wins unless another fits better. */
export function fitPoint(soundings: readonly Sounding[], starts: readonly Point[]): Point {
  const fits = starts.map((start) => {
    let point = start;
    for (let step = 0; step < STEPS; step++) point = improved(point, soundings);
    return { point, error: squaredErrorOf(point, soundings) };
  });
  return fits.reduce((best, fit) => (fit.error < best.error ? fit : best)).point;
}

/** The landmarks' own coordinates, about the origin. @param distances Negative where unknown. */
export function fitLandmarks(distances: readonly (readonly number[])[]): Point[] {
  const points = distances.map((_, index) => {
    const angle = (2 * Math.PI * index) / distances.length;
    return { x: Math.cos(angle), y: Math.sin(angle) };
  });

  for (let round = 0; round < JOINT_ROUNDS; round++) {
    for (const [index, row] of distances.entries()) {
      const soundings = soundingsOf(points, row).filter(
        ({ landmark }) => landmark !== points[index],
      );
      if (soundings.length > 0) points[index] = fitPoint(soundings, [points[index], ...points]);
    }
  }
  const centre = centreOf(points);
  return points.map((point) => relativeTo(centre, point));
}

/** @param distances Negative for a landmark that cannot be reached. */
export function soundingsOf(landmarks: readonly Point[], distances: readonly number[]): Sounding[] {
  const all = landmarks.map((landmark, index) => ({ landmark, distance: distances[index] }));
  return all.filter(({ distance }) => distance >= 0);
}

/** Its place on a Hilbert curve through the square of this reach, and then the name's hash. */
export function idAt({ x, y }: Point, reach: number, name: string): Id {
  const along = hilbertIndex((x / reach + 1) / 2, (y / reach + 1) / 2, CURVE_ORDER);
  const lowBits = BigInt(SHA1_SPACE.bits - 2 * CURVE_ORDER);
  return (BigInt(along) << lowBits) + (SHA1_SPACE.hash(name) % (1n << lowBits));
}

/** The mean of where each landmark would have it: in the same direction, at the right distance. */
function improved(point: Point, soundings: readonly Sounding[]): Point {
  return centreOf(
    soundings.map(({ landmark, distance }) => {
      const scale = distance / (distanceBetween(point, landmark) || 1);
      const { x, y } = relativeTo(landmark, point);
      return { x: landmark.x + scale * x, y: landmark.y + scale * y };
    }),
  );
}

function squaredErrorOf(point: Point, soundings: readonly Sounding[]): number {
  return soundings.reduce((sum, { landmark, distance }) => {
    return sum + (distanceBetween(point, landmark) - distance) ** 2;
  }, 0);
}
