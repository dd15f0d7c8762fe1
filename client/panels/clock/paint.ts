// Draws the axis and the rows. Each way to the sky has a shape as well as a colour: served is a
// filled bar, merged or relayed a hatched one, and an outage a thin line.
import type { MarkView, StintView } from '../../../server/api/routes/timeline/row-view.ts';
import type { TimelineView } from '../../../server/api/routes/timeline/window.ts';
import { PALETTE } from '../../palette.ts';
import type { Run } from '../../state/run.ts';
import { ticksOf } from './axis.ts';
import {
  AXIS_PX,
  LEAST_OUTAGE_PX,
  ROW_PX,
  type RowView,
  topOf,
  type Viewport,
  xOf,
} from './layout.ts';

type Pen = CanvasRenderingContext2D;

const TICK_SPACING_PX = 84;
const TICK_BASELINE_PX = 10;
const BAR_PX = 13;
const OUTAGE_LINE_PX = 2;
/** A narrower outage is drawn at full height, since a speck of a line would be missed. */
const LEAST_LINE_LENGTH_PX = 3;
/** The gap at a bar's end marks the handoff. It takes at most this share of the bar. */
const GAP_PX = 2;
const LARGEST_GAP_SHARE = 0.15;
const HATCH_PX = 5;
const TEXT_MARGIN_PX = 5;
const MARK_PX = 3.5;
const BAR_ALPHA = 0.28;

export interface Scene {
  readonly run: Run;
  readonly viewport: Viewport;
  readonly timeline: TimelineView | null;
  readonly selectedSubChord: string | null;
  readonly selectedSatelliteId: number | null;
}

interface Bar {
  readonly stint: StintView;
  readonly left: number;
  readonly top: number;
  readonly width: number;
}

function fill(
  pen: Pen,
  colour: string,
  alpha: number,
  ...box: [number, number, number, number]
): void {
  pen.globalAlpha = alpha;
  pen.fillStyle = colour;
  pen.fillRect(...box);
  pen.globalAlpha = 1;
}

function write(pen: Pen, text: string, alpha: number, x: number, baseline: number): void {
  pen.globalAlpha = alpha;
  pen.fillStyle = PALETTE.ink;
  pen.fillText(text, x, baseline);
  pen.globalAlpha = 1;
}

function barsOf({ stints }: RowView, top: number, viewport: Viewport): Bar[] {
  return stints.flatMap((stint) => {
    const [fromX, toX] = [stint.from, stint.to].map((time) => xOf(Date.parse(time), viewport));
    if (toX <= 0 || fromX >= viewport.widthPx) return [];

    const left = Math.min(Math.round(Math.max(fromX, 0)), viewport.widthPx - LEAST_OUTAGE_PX);
    return { stint, left, top, width: Math.round(Math.min(toX, viewport.widthPx)) - left };
  });
}

function paintHatching(pen: Pen, { left, top }: Bar, width: number): void {
  pen.save();
  pen.beginPath();
  pen.rect(left, top, width, BAR_PX);
  pen.clip();
  pen.beginPath();
  for (let x = left - (left % HATCH_PX) - 3 * HATCH_PX; x < left + width; x += HATCH_PX) {
    pen.moveTo(x, top + BAR_PX);
    pen.lineTo(x + BAR_PX, top);
  }
  pen.globalAlpha = 0.3;
  pen.strokeStyle = PALETTE.hosted;
  pen.stroke();
  pen.restore();
}

function paintConnected(pen: Pen, bar: Bar, { selectedSatelliteId }: Scene): void {
  const { stint, left, top } = bar;
  const gapPx = Math.min(GAP_PX, Math.round(LARGEST_GAP_SHARE * bar.width));
  const width = Math.max(bar.width - gapPx, 1);
  const isHosted = stint.way !== 'served' && (stint.sum === undefined || stint.sum.hostedS > 0);

  if (stint.way === 'ground') {
    fill(pen, PALETTE.ring, BAR_ALPHA / 2, left, top, bar.width, BAR_PX);
    return;
  }
  fill(pen, isHosted ? PALETTE.hosted : PALETTE.served, BAR_ALPHA, left, top, width, BAR_PX);
  if (isHosted) paintHatching(pen, bar, width);
  if (stint.satelliteId === null || stint.satelliteId !== selectedSatelliteId) return;

  pen.strokeStyle = PALETTE.satellite;
  pen.strokeRect(left + 0.5, top + 0.5, width - 1, BAR_PX - 1);
}

function paintOutage(pen: Pen, { stint, left, top, width }: Bar): void {
  const height = width < LEAST_LINE_LENGTH_PX && !stint.sum ? BAR_PX : OUTAGE_LINE_PX;
  const y = top + Math.ceil((BAR_PX - height) / 2);
  fill(pen, PALETTE.outage, 0.9, left, y, Math.max(width, LEAST_OUTAGE_PX), height);
}

/** The longest that fits is shown. */
function labelsOf({ way, satelliteId, host }: StintView, run: Run): string[] {
  if (host !== null)
    return [`${way === 'merged' ? 'Merged with' : 'Relayed through'} ${host}`, host];
  return satelliteId === null ? [] : [run.nameOf(satelliteId)];
}

function paintLabel(pen: Pen, { stint, left, top, width }: Bar, run: Run): void {
  const room = width - 2 * TEXT_MARGIN_PX;
  if (room <= 0) return;

  const label = labelsOf(stint, run).find((text) => pen.measureText(text).width <= room);
  if (label) write(pen, label, 0.85, left + TEXT_MARGIN_PX, top + BAR_PX - 3);
}

/** A diamond. It stands taller than the fault that it follows, which may be on the same pixel. */
function paintElection(pen: Pen, x: number, middle: number): void {
  pen.beginPath();
  pen.moveTo(x, middle - 2 * MARK_PX);
  pen.lineTo(x + MARK_PX + 1, middle);
  pen.lineTo(x, middle + 2 * MARK_PX);
  pen.lineTo(x - MARK_PX - 1, middle);
  pen.closePath();
  pen.fillStyle = PALETTE.hosted;
  pen.strokeStyle = PALETTE.space;
  pen.fill();
  pen.stroke();
}

/** A fault is a filled triangle that points down, and a recovery a hollow one that points up. */
function paintMarks(
  pen: Pen,
  marks: readonly MarkView[],
  middle: number,
  viewport: Viewport,
): void {
  for (const { time, kind } of marks) {
    const x = xOf(Date.parse(time), viewport);
    if (kind === 'election') {
      paintElection(pen, x, middle);
      continue;
    }

    const isRecovery = kind === 'recovery';
    const tip = isRecovery ? -MARK_PX : MARK_PX;

    pen.beginPath();
    pen.moveTo(x - MARK_PX - 1, middle - tip);
    pen.lineTo(x + MARK_PX + 1, middle - tip);
    pen.lineTo(x, middle + tip);
    pen.closePath();
    pen.fillStyle = isRecovery ? PALETTE.space : PALETTE.outage;
    pen.strokeStyle = isRecovery ? PALETTE.ink : PALETTE.space;
    pen.fill();
    pen.stroke();
  }
}

function paintRow(pen: Pen, row: RowView, top: number, scene: Scene): void {
  const { viewport, run } = scene;
  if (row.subChord === scene.selectedSubChord)
    fill(pen, PALETTE.ink, 0.1, 0, top, viewport.widthPx, ROW_PX);

  const bars = barsOf(row, top + (ROW_PX - BAR_PX) / 2, viewport);
  for (const bar of bars) {
    if (bar.stint.way !== 'outage' || bar.stint.sum) paintConnected(pen, bar, scene);
    paintLabel(pen, bar, run);
  }
  for (const bar of bars) if (bar.stint.way === 'outage') paintOutage(pen, bar);
  paintMarks(pen, row.marks, top + ROW_PX / 2, viewport);
}

function paintAxis(pen: Pen, { viewport, timeline }: Scene, heightPx: number): void {
  pen.clearRect(0, 0, viewport.widthPx, AXIS_PX);

  for (const { timeMs, text } of ticksOf(viewport.span, viewport.widthPx / TICK_SPACING_PX)) {
    const x = Math.round(xOf(timeMs, viewport));
    fill(pen, PALETTE.ink, 0.25, x, 1, 1, AXIS_PX - 2);
    fill(pen, PALETTE.ink, 0.05, x, AXIS_PX, 1, heightPx);

    const textX = x + TEXT_MARGIN_PX;
    if (textX + pen.measureText(text).width < viewport.widthPx)
      write(pen, text, 0.65, textX, TICK_BASELINE_PX);
  }
  paintMarks(pen, timeline?.marks ?? [], AXIS_PX - MARK_PX, viewport);
}

export function paint(canvas: HTMLCanvasElement, scene: Scene): void {
  const { viewport, timeline, run } = scene;
  const heightPx = canvas.clientHeight;
  canvas.width = Math.round(viewport.widthPx * devicePixelRatio);
  canvas.height = Math.round(heightPx * devicePixelRatio);

  const pen = canvas.getContext('2d');
  if (!pen) return;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = '10px "Inter Variable", system-ui, sans-serif';

  for (const row of timeline?.rows ?? []) {
    const top = topOf(
      run.description.subChords.findIndex(({ name }) => name === row.subChord),
      viewport,
    );
    if (top > AXIS_PX - ROW_PX && top < heightPx) paintRow(pen, row, top, scene);
  }
  paintAxis(pen, scene, heightPx);
}
