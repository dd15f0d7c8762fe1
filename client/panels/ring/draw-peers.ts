// What only a run with no satellites shows: the nodes that two rings share, and names inside rings.
import { PALETTE } from '../../palette.ts';
import { countOf } from '../words.ts';
import type { DrawnSubChord } from './draw-sub-chords.ts';
import { straight } from './geometry.ts';
import type { Pen } from './pen.ts';
import type { Scene } from './scene.ts';

const SHARED = { colour: PALETTE.hosted, widthPx: 1, alpha: 0.7 };
const SMALLEST_WITH_NAME_PX = 14;
const SMALLEST_WITH_COUNT_PX = 32;
const NAME_SHARE = 1.7;

/** A line joins a shared node's place on its own ring to its place on each other one. */
export function drawSharedNodes(pen: Pen, scene: Scene, peers: readonly DrawnSubChord[]): void {
  const lines = peers.flatMap(({ description: { name } }) =>
    [...scene.guestsOn(name)].flatMap(([address, place]) => {
      const home = scene.pointOf(address);
      return home ? straight(home, place) : [];
    }),
  );
  pen.curves(lines, SHARED);
  pen.dots(
    lines.flatMap(({ start, end }) => [start, end]),
    2.4,
    PALETTE.hosted,
  );
}

/** A name for which there is no room is left out. Hovering shows it. */
export function namePeers(pen: Pen, peers: readonly DrawnSubChord[]): void {
  for (const { description, circle, rings } of peers) {
    const { x, y, radiusPx } = circle;
    if (radiusPx < SMALLEST_WITH_NAME_PX) continue;

    const hasCount = radiusPx >= SMALLEST_WITH_COUNT_PX;
    const name = pen.shorten(description.name, NAME_SHARE * radiusPx);
    pen.text(name, { x, y: hasCount ? y - 7 : y }, PALETTE.ring);
    if (!hasCount) continue;

    const nodes = countOf(rings.get(description.name)?.size ?? 0, 'node');
    pen.text(nodes, { x, y: y + 8 }, PALETTE.ink, 0.6);
  }
}
