import type {
  HandoffEvent,
  SubChordDescription,
  WayEvent,
} from '../../../server/api/stream/protocol.ts';
import { PALETTE, WAY_COLOURS } from '../../palette.ts';
import { isGatewayDown } from '../../state/gateways.ts';
import type { Ring } from '../../state/run-state.ts';
import {
  type Circle,
  type Curve,
  distanceBetween,
  edgeTowards,
  FULL_CIRCLE_RAD,
  type Point,
  pointAt,
  straight,
  turnOfPoint,
  turnsBetween,
} from './geometry.ts';
import type { Pen, Stroke } from './pen.ts';
import type { Scene } from './scene.ts';

const DASHES: Record<WayEvent['way'], readonly number[]> = {
  served: [],
  merged: [],
  relayed: [1.5, 1.5],
  outage: [3, 2.5],
  ground: [],
};
const WAYS = ['ground', 'outage', 'relayed', 'merged', 'served'] as const;
const SELECTED = { colour: PALETTE.satellite, widthPx: 1.25 };
const LEFT_BEHIND = { colour: PALETTE.served, widthPx: 1, alpha: 0.55, dashPx: [2, 3] };
const FAILED = { colour: PALETTE.outage, widthPx: 1.25 };
/** Any smaller, and a sub-chord is a bead without gateways. */
const SMALLEST_WITH_GATEWAYS_PX = 8;
const BEAD_SHARE = 0.7;
const GATEWAY_ROOM_PX = 5;
const NODE_ROOM_PX = 3;
const TEMPORARY_INSET_PX = 3.5;
const ARROW_PX = 5;

export interface DrawnSubChord {
  readonly description: SubChordDescription;
  readonly way: WayEvent;
  readonly circle: Circle;
  readonly rings: ReadonlyMap<string, Ring>;
}

function isBead({ radiusPx }: Circle): boolean {
  return radiusPx < SMALLEST_WITH_GATEWAYS_PX;
}

/** To its satellite or, for a guest, to its host. */
function stemOf(scene: Scene, { way, circle }: DrawnSubChord): Curve[] {
  const host = way.host === null ? undefined : scene.circles.get(way.host);
  const anchor = host ? edgeTowards(host, circle) : scene.pointOf(way.satelliteId);
  // While it glides, a stem would sweep across the main chord.
  const reachPx = host ? 2 * scene.mainChord.radiusPx : scene.mainChord.radiusPx;
  if (!anchor || distanceBetween(anchor, circle) > reachPx) return [];
  return [
    straight(anchor, way.way === 'served' && isBead(circle) ? circle : edgeTowards(circle, anchor)),
  ];
}

/** One for each stretch of the ring that holds any, so that a thousand cost no more. */
function thinned(points: readonly Point[], circle: Circle, insetPx: number): Point[] {
  const radiusPx = circle.radiusPx - insetPx;
  const cells = (radiusPx * FULL_CIRCLE_RAD) / NODE_ROOM_PX;
  const turns = points.map((point) => turnOfPoint(point, circle));
  const byCell = new Map(turns.map((turn) => [Math.floor(turn * cells), turn]));
  return Array.from(byCell.values(), (turn) => pointAt(turn, radiusPx, circle));
}

/** Of nodes that come and go, those that are on the ring. Temporary ones stand just inside it. */
function drawLives(pen: Pen, scene: Scene, { way, circle, rings }: DrawnSubChord): void {
  const lasting: Point[] = [];
  const temporary: Point[] = [];
  for (const address of rings.get(way.subChord)?.keys() ?? []) {
    const point = scene.subChordOf(address) === way.subChord ? scene.pointOf(address) : null;
    if (point) (scene.isTemporary(address) ? temporary : lasting).push(point);
  }

  pen.dots(thinned(temporary, circle, TEMPORARY_INSET_PX), 0.9, PALETTE.ink, 0.6);
  pen.dots(thinned(lasting, circle, 0), 1.6, PALETTE[WAY_COLOURS[way.way]]);
}

function drawGateways(pen: Pen, scene: Scene, subChord: DrawnSubChord): void {
  const { description, way, circle, rings } = subChord;
  const roomPx = (circle.radiusPx * FULL_CIRCLE_RAD) / (description.gateways.length + 1);
  if (roomPx < GATEWAY_ROOM_PX) return;

  const { name, gateways } = description;
  const down = gateways.filter((address) => isGatewayDown(rings, name, address));
  const up = gateways.filter((address) => !down.includes(address));
  const pointsOf = (addresses: string[]): Point[] =>
    addresses.flatMap((address) => scene.pointOf(address) ?? []);

  pen.dots(pointsOf(up), 1.8, PALETTE[WAY_COLOURS[way.way]]);
  pen.crosses(pointsOf(down), 2.4, FAILED);
}

/** Each way has a shape as well as a colour: a guest hangs on its host, and an outage is broken. */
export function drawSubChords(
  pen: Pen,
  scene: Scene,
  subChords: readonly DrawnSubChord[],
  alpha: number,
): void {
  for (const way of WAYS) {
    const drawn = subChords.filter((subChord) => subChord.way.way === way);
    const colour = PALETTE[WAY_COLOURS[way]];
    const stroke: Stroke = { colour, widthPx: 1.1, alpha, dashPx: DASHES[way] };

    pen.curves(
      drawn.flatMap((subChord) => stemOf(scene, subChord)),
      { ...stroke, alpha: 0.6 * alpha },
    );
    const circles = drawn.map(({ circle }) => circle);
    const beads = way === 'served' ? circles.filter(isBead) : [];
    const rings = way === 'served' ? circles.filter((circle) => !isBead(circle)) : circles;

    // A hundred outlines side by side look like foam, so the common case is a plain dot.
    pen.discs(
      beads.map((bead) => ({ ...bead, radiusPx: BEAD_SHARE * bead.radiusPx })),
      colour,
      0.85 * alpha,
    );
    pen.discs(rings, PALETTE.space, 0.9);
    if (way === 'served') pen.discs(rings, colour, 0.16 * alpha);
    pen.circles(rings, stroke);
  }

  const large = subChords.filter(({ circle }) => !isBead(circle));
  for (const subChord of large) {
    if (subChord.description.system === 'wired') drawGateways(pen, scene, subChord);
    else drawLives(pen, scene, subChord);
  }
  const sharedNodes = large.flatMap(({ way }) => scene.pointOf(way.satelliteId) ?? []);
  pen.dots(sharedNodes, 3.2, PALETTE.served);
}

export function markSubChord(pen: Pen, circle: Circle): void {
  pen.circles([{ ...circle, radiusPx: circle.radiusPx + 3.5 }], SELECTED);
}

/** The place that a sub-chord has just left, and an arrow from there to where it is. */
export function drawHandoff(pen: Pen, scene: Scene, { subChord, from }: HandoffEvent): void {
  const circle = scene.circles.get(subChord);
  const satellite = scene.pointOf(from);
  if (!circle || !satellite) return;

  const distancePx = Math.hypot(circle.x, circle.y);
  const fromTurn = turnOfPoint(satellite);
  pen.circles([{ ...pointAt(fromTurn, distancePx), radiusPx: circle.radiusPx }], LEFT_BEHIND);
  pen.circles([{ ...satellite, radiusPx: 3.2 }], { ...LEFT_BEHIND, dashPx: [] });

  const turns = turnsBetween(fromTurn, turnOfPoint(circle));
  const clearTurns = (Math.sign(turns) * (circle.radiusPx + 4)) / (distancePx * FULL_CIRCLE_RAD);
  if (Math.abs(turns) < 2.5 * Math.abs(clearTurns)) return;
  pen.arc(distancePx, fromTurn + clearTurns, turns - 2 * clearTurns, LEFT_BEHIND);

  const tipTurn = fromTurn + turns - clearTurns;
  const tip = pointAt(tipTurn, distancePx);
  const backTurn = tipTurn - Math.sign(turns) / 4;
  const barbs = [-0.09, 0.09].map((aside) =>
    straight(tip, pointAt(backTurn + aside, ARROW_PX, tip)),
  );
  pen.curves(barbs, { colour: PALETTE.served, widthPx: 1.25 });
}
