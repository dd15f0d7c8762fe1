// The shapes that stand for a sub-chord and its links.
import type { WayEvent } from '../../server/api/stream/protocol.ts';
import { PALETTE, WAY_COLOURS } from '../palette.ts';
import type { Pen, Point } from './pen.ts';

export const LARGE_RING = { radiusPx: 15, gatewayPx: 2.4, mostGateways: 16 };
export const SMALL_RING = { radiusPx: 7, gatewayPx: 1.4, mostGateways: 8 };
export const SATELLITE_PX = 4;

type RingSize = typeof LARGE_RING;

export function onRing({ x, y }: Point, { radiusPx }: RingSize, share: number): Point {
  const angleRad = 2 * Math.PI * share;
  return { x: x + radiusPx * Math.sin(angleRad), y: y - radiusPx * Math.cos(angleRad) };
}

export function drawRing(
  pen: Pen,
  centre: Point,
  size: RingSize,
  gatewayCount: number,
  way: WayEvent['way'],
): void {
  const { radiusPx, gatewayPx, mostGateways } = size;
  const colour = PALETTE[WAY_COLOURS[way]];

  pen.disc(centre, radiusPx, PALETTE.space, 0.55);
  if (way === 'outage') {
    drawCross(pen, centre, radiusPx / 4, colour);
    pen.circle(centre, radiusPx, { colour, widthPx: 1.25, alpha: 0.6, dashPx: [1, 3] });
  } else {
    pen.circle(centre, radiusPx, { colour, widthPx: 1.25, alpha: 0.8 });
    pen.disc(centre, 2, colour);
  }

  const dots = Math.min(gatewayCount, mostGateways);
  for (let dot = 0; dot < dots; dot++)
    pen.disc(onRing(centre, size, dot / dots), gatewayPx, colour);
}

/** @param hasFailed The satellite is silent, and the site has yet to notice. */
export function drawLink(pen: Pen, centre: Point, satellite: Point, hasFailed: boolean): void {
  const colour = hasFailed ? PALETTE.outage : PALETTE.served;
  pen.line([centre, satellite], { colour, widthPx: 6, alpha: 0.16 });
  pen.line([centre, satellite], { colour, widthPx: 1.75 });
  pen.disc(satellite, SATELLITE_PX + 4, colour, 0.22);
  pen.disc(satellite, SATELLITE_PX, colour);
  if (hasFailed) pen.disc(satellite, SATELLITE_PX / 2, PALETTE.space);
}

export function drawHostLink(pen: Pen, centre: Point, end: Point): void {
  pen.line([centre, end], { colour: PALETTE.hosted, widthPx: 1.75, dashPx: [4, 4] });
}

function drawCross(pen: Pen, { x, y }: Point, armPx: number, colour: string): void {
  for (const slope of [1, -1]) {
    const ends = [-armPx, armPx].map((step) => ({ x: x + step, y: y + step * slope }));
    pen.line(ends, { colour, widthPx: 1.75 });
  }
}
