// Where the rings stand in a run with no satellites: all of one size, round the centre.
import { turnOfPoint } from './geometry.ts';
import type { Place, Size } from './layout.ts';

const MARGIN_PX = 8;
/** Of the room between two neighbours. The rest shows the lines of their shared nodes. */
const RING_SHARE = 0.74;
/** With more, a single circle would leave them tiny and its middle empty. */
const MOST_IN_A_CIRCLE = 10;

function inCircle(count: number, outerPx: number): Place[] {
  if (count === 1) return [{ turn: 0, distancePx: 0, radiusPx: outerPx }];

  const reach = RING_SHARE * Math.sin(Math.PI / count);
  const distancePx = outerPx / (1 + reach);
  return Array.from({ length: count }, (_, index) => ({
    turn: (index - 0.5) / count,
    distancePx,
    radiusPx: reach * distancePx,
  }));
}

function inGrid(count: number, { widthPx, heightPx }: Size): Place[] {
  const columns = Math.ceil(Math.sqrt((count * widthPx) / heightPx));
  const rows = Math.ceil(count / columns);
  const pitchPx = Math.min((widthPx - MARGIN_PX) / columns, (heightPx - MARGIN_PX) / rows);

  return Array.from({ length: count }, (_, index) => {
    const x = ((index % columns) - (columns - 1) / 2) * pitchPx;
    const y = (Math.floor(index / columns) - (rows - 1) / 2) * pitchPx;
    const radiusPx = (RING_SHARE * pitchPx) / 2;
    return { turn: turnOfPoint({ x, y }), distancePx: Math.hypot(x, y), radiusPx };
  });
}

export function placePeers(names: readonly string[], size: Size): Map<string, Place> {
  // Two stand side by side, and can use the whole width.
  const roomPx =
    names.length === 2
      ? Math.min(size.widthPx, 2 * size.heightPx)
      : Math.min(size.widthPx, size.heightPx);
  const places =
    names.length <= MOST_IN_A_CIRCLE
      ? inCircle(names.length, roomPx / 2 - MARGIN_PX)
      : inGrid(names.length, size);
  return new Map(names.map((name, index) => [name, places[index]]));
}
