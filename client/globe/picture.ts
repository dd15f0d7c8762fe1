import type { Layer } from '../state/view.ts';
import type { Workspace } from '../state/workspace.ts';
import type { Details } from './details.ts';
import type { Label } from './labels.ts';
import type { Lens, Point } from './lens.ts';
import type { Pen, Stroke } from './pen.ts';
import type { SiteLayout } from './site-layout.ts';
import type { Sky } from './sky.ts';
import type { Vector } from './vector.ts';

/** The kinds of thing that the legend explains. */
export type Sign =
  | 'satellite'
  | 'failedSatellite'
  | 'failedGateway'
  | 'node'
  | 'temporaryNode'
  | 'uplink'
  | 'shared'
  | 'ground'
  | 'served'
  | 'hosted'
  | 'outage'
  | 'footprint'
  | 'orbit'
  | 'ringLink'
  | 'finger'
  | 'laser'
  | 'failedLaser'
  | 'selection'
  | 'track'
  | 'lastLink'
  | 'hop'
  | 'physicalPath'
  | 'directPath'
  | 'draftSite';

export interface Line extends Stroke {
  readonly sign: Sign;
  /** Whether it is dotted behind the Earth, and not hidden. */
  readonly showsThrough?: boolean;
}

/** One frame in the making: what each layer reads, and what it adds to. */
export interface Picture extends Pick<Workspace, 'view' | 'player' | 'focus'> {
  readonly layers: ReadonlySet<Layer>;
  /** What the selection is about. The rest steps back. */
  readonly theme: 'groundLink' | 'lookup' | null;
  readonly lens: Lens;
  readonly sky: Sky;
  readonly sites: SiteLayout;
  readonly details: Details;
  readonly pen: Pen;
  /** The most important first. */
  readonly labels: Label[];
  readonly signs: Set<Sign>;
}

const BEHIND_DASH_PX = [1.5, 5] as const;
const BEHIND_ALPHA = 0.5;

/** @param ends Where its ends are drawn, if that is not where they are. */
export function drawPath(
  { lens, pen, signs }: Picture,
  path: readonly Vector[],
  line: Line,
  ends: { readonly start?: Point | null; readonly end?: Point | null } = {},
): void {
  const stretches = lens.trace(path);
  if (stretches.length === 0) return;
  if (ends.start) bendTowards(stretches[0].points, ends.start);
  if (ends.end) {
    const { points } = stretches[stretches.length - 1];
    bendTowards(points.reverse(), ends.end);
    points.reverse();
  }

  for (const { points, isBehindEarth } of stretches) {
    if (isBehindEarth && !line.showsThrough) continue;
    signs.add(line.sign);
    pen.line(points, isBehindEarth ? dotted(line) : line);
  }
}

/** Moves the first point, and each later one a little less, so that the line gets no kink. */
function bendTowards(points: Point[], start: Point): void {
  const shift = { x: start.x - points[0].x, y: start.y - points[0].y };
  for (const [index, { x, y }] of points.entries()) {
    const weight = 1 - index / Math.max(points.length - 1, 1);
    points[index] = { x: x + shift.x * weight, y: y + shift.y * weight };
  }
}

function dotted({ colour, alpha = 1, widthPx }: Line): Stroke {
  const thinPx = Math.min(widthPx, 1.5);
  return { colour, alpha: alpha * BEHIND_ALPHA, widthPx: thinPx, dashPx: BEHIND_DASH_PX };
}
