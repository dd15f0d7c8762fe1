// Finds room for a name beside a circle.
import { type Circle, distanceBetween, type Point, pointAt, turnOfPoint } from './geometry.ts';
import type { Size } from './layout.ts';

const CLEARANCE_PX = 4;
const DIRECTIONS = 16;

/** By its centre. */
export interface Box extends Point, Size {}

function clamp(value: number, reach: number): number {
  return Math.min(Math.max(value, -reach), reach);
}

function touchesCircle(box: Box, circle: Circle): boolean {
  const nearest = {
    x: box.x + clamp(circle.x - box.x, box.widthPx / 2),
    y: box.y + clamp(circle.y - box.y, box.heightPx / 2),
  };
  return distanceBetween(nearest, circle) < circle.radiusPx + 1;
}

function touchesBox(first: Box, second: Box): boolean {
  return (
    Math.abs(first.x - second.x) < (first.widthPx + second.widthPx) / 2 + CLEARANCE_PX &&
    Math.abs(first.y - second.y) < (first.heightPx + second.heightPx) / 2
  );
}

export class LabelPlaces {
  readonly #bounds: Size;
  readonly #obstacles: readonly Circle[];
  readonly #taken: Box[] = [];

  constructor(bounds: Size, obstacles: readonly Circle[]) {
    this.#bounds = bounds;
    this.#obstacles = obstacles;
  }

  /** The free place that faces most nearly outwards, or null if there is none. */
  take(beside: Circle, size: Size): Box | null {
    for (let tried = 0; tried < DIRECTIONS; tried++) {
      const aside = Math.ceil(tried / 2) * (tried % 2 === 0 ? 1 : -1);
      const box = this.boxBeside(beside, size, turnOfPoint(beside) + aside / DIRECTIONS);
      if (this.#obstacles.some((circle) => touchesCircle(box, circle))) continue;
      if (this.#taken.some((other) => touchesBox(box, other))) continue;

      this.#taken.push(box);
      return box;
    }
    return null;
  }

  /** In one direction from a circle, whatever is there, and within the bounds. */
  boxBeside(circle: Circle, size: Size, turn: number): Box {
    const edge = pointAt(turn, circle.radiusPx + CLEARANCE_PX, circle);
    // Twice a unit step, so that a box hangs by its corner in all but the four main directions.
    const lean = pointAt(turn, 2);
    const x = edge.x + (clamp(lean.x, 1) * size.widthPx) / 2;
    const y = edge.y + (clamp(lean.y, 1) * size.heightPx) / 2;
    return {
      ...size,
      x: clamp(x, (this.#bounds.widthPx - size.widthPx) / 2 - CLEARANCE_PX),
      y: clamp(y, (this.#bounds.heightPx - size.heightPx) / 2),
    };
  }
}
