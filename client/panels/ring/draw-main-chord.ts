import type { NodeView } from '../../../server/api/node-view.ts';
import { PALETTE } from '../../palette.ts';
import { CENTRE, FULL_CIRCLE_RAD, pointAt, straight } from './geometry.ts';
import type { Frame } from './layout.ts';
import type { Pen } from './pen.ts';
import type { Roster } from './roster.ts';
import type { Scene } from './scene.ts';

const RING = { colour: PALETTE.ring, widthPx: 1.5, alpha: 0.8 };
const FAILED = { colour: PALETTE.outage, widthPx: 1.5 };
const FINGER = { colour: PALETTE.ring, widthPx: 1, alpha: 0.8 };
const SUCCESSORS = { colour: PALETTE.ring, widthPx: 8, alpha: 0.45 };
const SELECTED = { colour: PALETTE.satellite, widthPx: 1.5 };

/** With less of the ring than this for each, satellites are ticks and no longer dots. */
const LEAST_DOT_ROOM_PX = 3;
const TICK_PX = 2.5;
const MOST_CROSSES = 40;
/** Successors among thousands are less than a pixel away. */
const SHORTEST_SUCCESSORS_TURN = 0.012;

/** One tick for each stretch of the ring that holds any, so that thousands cost no more. */
function ticksOf(turns: readonly number[], radiusPx: number, pitchPx: number): number[] {
  const count = Math.round((radiusPx * FULL_CIRCLE_RAD) / pitchPx);
  return Array.from(new Set(turns.map((turn) => Math.floor(turn * count))), (at) => at / count);
}

export function drawMainChord(
  pen: Pen,
  { mainRadiusPx: radiusPx }: Frame,
  roster: Roster,
  down: ReadonlySet<number>,
): void {
  const up = [...roster.turns].flatMap(([node, turn]) => (down.has(Number(node)) ? [] : turn));
  const failed = [...down].flatMap((id) => roster.turnOf(id) ?? []);
  const roomPx = (radiusPx * FULL_CIRCLE_RAD) / roster.turns.size;

  pen.circles([{ ...CENTRE, radiusPx }], RING);
  if (roomPx >= LEAST_DOT_ROOM_PX) {
    pen.dots(
      up.map((turn) => pointAt(turn, radiusPx)),
      1.7,
      PALETTE.satellite,
    );
  } else {
    const ticks = ticksOf(up, radiusPx, LEAST_DOT_ROOM_PX).map((turn) =>
      straight(pointAt(turn, radiusPx - TICK_PX), pointAt(turn, radiusPx + TICK_PX)),
    );
    pen.curves(ticks, { colour: PALETTE.satellite, widthPx: 0.8, alpha: 0.55 });
  }

  if (failed.length <= MOST_CROSSES) {
    pen.crosses(
      failed.map((turn) => pointAt(turn, radiusPx)),
      2.8,
      FAILED,
    );
  } else {
    const ticks = ticksOf(failed, radiusPx, 1).map((turn) =>
      straight(pointAt(turn, radiusPx - 3 * TICK_PX), pointAt(turn, radiusPx - TICK_PX)),
    );
    pen.curves(ticks, { ...FAILED, widthPx: 0.8 });
  }
}

/** A node's successors, as a stretch of the ring, and its fingers, as short cuts across it. */
export function drawTables(pen: Pen, scene: Scene, roster: Roster, node: NodeView): void {
  const seat = node.rings.find(({ subChord }) => subChord === null);
  const ownTurn = roster.turnOf(node.address);
  if (!seat || ownTurn === undefined) return;

  const lastTurn = roster.turnOf(seat.successors.at(-1)?.address ?? null);
  if (lastTurn !== undefined) {
    const turns = Math.max((lastTurn - ownTurn + 1) % 1, SHORTEST_SUCCESSORS_TURN);
    pen.arc(scene.mainChord.radiusPx, ownTurn, turns, SUCCESSORS);
  }

  const curves = seat.fingers.flatMap(
    ({ address }) => scene.curveBetween(node.address, address) ?? [],
  );
  pen.curves(curves, FINGER);
  pen.dots(
    curves.map(({ end }) => end),
    2.6,
    PALETTE.ring,
  );
}

export function markSatellite(pen: Pen, scene: Scene, satelliteId: number): void {
  const point = scene.pointOf(satelliteId);
  if (point) pen.circles([{ ...point, radiusPx: 5.5 }], SELECTED);
}
