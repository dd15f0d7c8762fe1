// The sky plot's SVG paths. The zenith is at the origin, north is up and east is to the right.
import type { Direction } from '../../globe/mask.ts';

export const HORIZON_RADIUS = 100;
const ARROW_LENGTH = 6;
const ARROW_SPREAD_RAD = 0.5;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export function radiusOf(elevationDeg: number): number {
  return (HORIZON_RADIUS * (90 - elevationDeg)) / 90;
}

export function pointOf({ azimuthDeg, elevationDeg }: Direction): Point {
  const azimuthRad = (azimuthDeg * Math.PI) / 180;
  const radius = radiusOf(elevationDeg);
  return { x: radius * Math.sin(azimuthRad), y: -radius * Math.cos(azimuthRad) };
}

function write({ x, y }: Point): string {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

/** Each is a path from its centre. A dot is a line of no length, which a round cap makes visible. */
export const GLYPHS = {
  dot: 'h0',
  cross: 'm-3-3l6 6m0-6l-6 6',
  circle: 'm-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z',
} as const;

export function glyphsAt(directions: readonly Direction[], glyph: string): string {
  return directions.map((direction) => `M${write(pointOf(direction))}${glyph}`).join('');
}

export function lineThrough(directions: readonly Direction[]): string {
  return directions.length === 0 ? '' : `M${directions.map(pointOf).map(write).join('L')}`;
}

/** At the end of a track, pointing the way that the satellite goes. */
export function arrowheadOf(track: readonly Direction[]): string {
  if (track.length < 2) return '';

  const [before, tip] = track.slice(-2).map(pointOf);
  const backRad = Math.atan2(before.y - tip.y, before.x - tip.x);
  const [left, right] = [backRad - ARROW_SPREAD_RAD, backRad + ARROW_SPREAD_RAD].map((rad) => ({
    x: tip.x + ARROW_LENGTH * Math.cos(rad),
    y: tip.y + ARROW_LENGTH * Math.sin(rad),
  }));
  return `M${[left, tip, right].map(write).join('L')}`;
}

export function nearestTo<Item extends Direction>(
  { x, y }: Point,
  items: readonly Item[],
  reach: number,
): Item | null {
  const distances = items.map(pointOf).map((at) => Math.hypot(at.x - x, at.y - y));
  return items[distances.indexOf(Math.min(reach, ...distances))] ?? null;
}
