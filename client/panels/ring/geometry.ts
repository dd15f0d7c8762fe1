// Points and curves of the ring diagram, in CSS pixels from its centre, with y downwards.
// A turn is a share of a full circle, clockwise from the top.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Circle extends Point {
  readonly radiusPx: number;
}

/** A quadratic Bézier curve. */
export interface Curve {
  readonly start: Point;
  readonly control: Point;
  readonly end: Point;
}

export const CENTRE: Point = { x: 0, y: 0 };
export const FULL_CIRCLE_RAD = 2 * Math.PI;

/** As many as a double holds exactly. */
const LEADING_HEX_DIGITS = 13;

export function turnOfChordId(chordId: string): number {
  const digits = chordId.slice(0, LEADING_HEX_DIGITS);
  return Number.parseInt(digits, 16) / 16 ** digits.length;
}

export function pointAt(turn: number, distancePx: number, from = CENTRE): Point {
  const angleRad = turn * FULL_CIRCLE_RAD;
  return {
    x: from.x + distancePx * Math.sin(angleRad),
    y: from.y - distancePx * Math.cos(angleRad),
  };
}

export function turnOfPoint({ x, y }: Point, from = CENTRE): number {
  return (Math.atan2(x - from.x, from.y - y) / FULL_CIRCLE_RAD + 1) % 1;
}

/** The shorter way round, from -0.5 to 0.5. */
export function turnsBetween(from: number, to: number): number {
  return to - from - Math.round(to - from);
}

export function distanceBetween(first: Point, second: Point): number {
  return Math.hypot(first.x - second.x, first.y - second.y);
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

function pointBetween(from: Point, to: Point, share: number): Point {
  return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
}

/** Where a line from a point to a circle's centre meets the circle. */
export function edgeTowards(circle: Circle, point: Point): Point {
  return pointAt(turnOfPoint(point, circle), circle.radiusPx, circle);
}

export function straight(start: Point, end: Point): Curve {
  return { start, control: pointBetween(start, end, 0.5), end };
}

/** Between two points on a ring. It bends inwards, so that even a short one stands clear. */
export function bow(start: Point, end: Point, ring: Circle): Curve {
  const span = distanceBetween(start, end) / (2 * ring.radiusPx);
  const control = pointBetween(pointBetween(start, end, 0.5), ring, 0.55 * Math.sqrt(span));
  return { start, control, end };
}

/** The first part of a curve. */
export function cutShort({ start, control, end }: Curve, share: number): Curve {
  const early = pointBetween(start, control, share);
  const late = pointBetween(control, end, share);
  return { start, control: early, end: pointBetween(early, late, share) };
}
