// Where things are on the timeline, and what to ask the server for to draw them.
import type { MarkView, StintView } from '../../../server/api/routes/timeline/row-view.ts';
import type { TimelineView } from '../../../server/api/routes/timeline/window.ts';
import { formatTime, type TimeSpan } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import type { Run } from '../../state/run.ts';
import { lengthOf, shareOf } from './time-window.ts';

export const AXIS_PX = 20;
export const ROW_PX = 17;
export const MOST_ROWS_SHOWN = 5;
/** However short an outage is. */
export const LEAST_OUTAGE_PX = 2;

const LEAST_CELL_PX = 3;
const CELLS_PER_TILE = 64;
const ROWS_PER_BLOCK = MOST_ROWS_SHOWN + 1;
const REACH_PX = 4;

export interface Viewport {
  readonly span: TimeSpan;
  readonly widthPx: number;
  readonly scrollPx: number;
}

export type RowView = TimelineView['rows'][number];

export function xOf(timeMs: number, { span, widthPx }: Viewport): number {
  return shareOf(timeMs, span) * widthPx;
}

export function timeMsAt(x: number, { span, widthPx }: Viewport): number {
  return span.fromMs + (Math.min(Math.max(x, 0), widthPx) / widthPx) * lengthOf(span);
}

export function topOf(rowIndex: number, { scrollPx }: Viewport): number {
  return AXIS_PX + rowIndex * ROW_PX - scrollPx;
}

/** Null on the axis. */
export function rowIndexAt(y: number, { scrollPx }: Viewport): number | null {
  return y < AXIS_PX ? null : Math.floor((y - AXIS_PX + scrollPx) / ROW_PX);
}

/** It asks for more than is shown, in round amounts, so that a small pan or zoom asks nothing new. */
export function timelineUrl(run: Run, { span, widthPx, scrollPx }: Viewport): string {
  const leastCellMs = Math.max(1, (LEAST_CELL_PX * lengthOf(span)) / widthPx);
  const resolutionMs = 2 ** Math.ceil(Math.log2(leastCellMs));
  const tileMs = CELLS_PER_TILE * resolutionMs;
  const edgeOf = (timeMs: number, tilesOn: number): string => {
    const tile = Math.floor((timeMs - run.span.fromMs) / tileMs) + tilesOn;
    return formatTime(Math.min(run.span.fromMs + Math.max(tile, 0) * tileMs, run.span.toMs));
  };

  return apiUrl(`/runs/${run.description.id}/timeline`, {
    from: edgeOf(span.fromMs, -1),
    to: edgeOf(span.toMs, 2),
    resolutionMs,
    firstRow: Math.floor(scrollPx / ROW_PX / ROWS_PER_BLOCK) * ROWS_PER_BLOCK,
    limit: 2 * ROWS_PER_BLOCK,
  });
}

export function markNear(
  marks: readonly MarkView[],
  x: number,
  viewport: Viewport,
): MarkView | undefined {
  const distanceOf = ({ time }: MarkView): number => Math.abs(xOf(Date.parse(time), viewport) - x);
  return marks
    .filter((mark) => distanceOf(mark) <= REACH_PX)
    .sort((first, second) => distanceOf(first) - distanceOf(second))
    .at(0);
}

/** An outage too thin to point at is found from beside it. */
export function stintNear(
  { stints }: RowView,
  x: number,
  viewport: Viewport,
): StintView | undefined {
  const reaches = ({ from, to }: StintView, reachPx: number): boolean =>
    x >= xOf(Date.parse(from), viewport) - reachPx && x <= xOf(Date.parse(to), viewport) + reachPx;
  return (
    stints.find((stint) => stint.way === 'outage' && reaches(stint, LEAST_OUTAGE_PX)) ??
    stints.find((stint) => reaches(stint, 0))
  );
}
