// From the Earth to the screen and back, for the globe and for the flat map alike.
import type { CameraPlace, GroundPoint } from '../state/view.ts';
import type { Vector } from './vector.ts';

/** From this height the whole Earth just fits the clearing. */
export const HOME_HEIGHT_KM = 20_000;

/** In CSS pixels, from the canvas's top left. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Point, Size {}

/** The canvas, and the part of it that no panel covers. */
export interface Viewport extends Size {
  readonly clearing: Box;
}

export interface Spot extends Point {
  readonly isBehindEarth: boolean;
}

/** An unbroken part of a path. */
export interface Stretch {
  readonly points: Point[];
  readonly isBehindEarth: boolean;
}

export interface Lens {
  readonly viewport: Viewport;
  /** What is in the middle of the clearing. */
  readonly place: CameraPlace;
  /** The scale of the ground there. */
  readonly pxPerKm: number;
  /** Null for a position behind the camera. */
  locate(position: Vector): Spot | null;
  /** The same for thousands, with no garbage: x and y of each, and NaN for x if it is hidden. */
  locateAll(ecefKm: Float64Array, pointsPx: Float32Array): void;
  trace(path: readonly Vector[]): Stretch[];
  /** Triangle strips that cover the ground inside a closed edge. */
  cover(centre: Vector, edge: readonly Vector[]): Point[][];
  groundAt(point: Point): GroundPoint | null;
  /** Where the camera goes when the Earth is dragged so far. */
  draggedBy(step: Point): GroundPoint;
}

export function middleOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function spotOf(lens: Lens, position: Vector | null): Spot | null {
  return position && lens.locate(position);
}

export function visibleSpotOf(lens: Lens, position: Vector | null): Spot | null {
  const spot = spotOf(lens, position);
  return spot && !spot.isBehindEarth ? spot : null;
}

export function isInside({ x, y }: Point, box: Box): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export function distancePx(first: Point, second: Point): number {
  return Math.sqrt((first.x - second.x) ** 2 + (first.y - second.y) ** 2);
}
