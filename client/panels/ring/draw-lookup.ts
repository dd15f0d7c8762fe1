import { easeInAndOut } from '../../easing.ts';
import { PALETTE } from '../../palette.ts';
import type { ShownHop, ShownLookup } from '../../state/lookup-show.ts';
import { isAnswer } from '../lookup/legs.ts';
import { cutShort } from './geometry.ts';
import type { Pen, Stroke } from './pen.ts';
import type { Scene } from './scene.ts';

/** Of a long search, only the last hops stay. */
const LONGEST_TRAIL = 30;
/** A message that never arrives gets this far. */
const LOST_AT_SHARE = 0.6;
const LOST = { colour: PALETTE.outage, widthPx: 1.5 };

function strokeOf(hop: ShownHop, isUnderWay: boolean): Stroke {
  return {
    colour: PALETTE.lookup,
    widthPx: isUnderWay ? 2 : 1,
    alpha: isUnderWay ? 1 : 0.55,
    dashPx: isAnswer(hop) ? [3, 3] : [],
  };
}

/** @param share How much of it has been made; 1 once it is over. */
function drawHop(pen: Pen, scene: Scene, hop: ShownHop, share: number): void {
  const curve = scene.curveBetween(hop.from, hop.to, hop.subChord);
  if (!curve) return;

  const isLost = hop.reason === 'timeout';
  const made = cutShort(curve, easeInAndOut(share) * (isLost ? LOST_AT_SHARE : 1));
  pen.curves([made], strokeOf(hop, share < 1));

  if (isLost) {
    pen.crosses([made.end], 3, LOST);
  } else if (share < 1) {
    pen.dots([made.end], 7, PALETTE.lookup, 0.25);
    pen.dots([made.end], 3.2, PALETTE.lookup);
  } else {
    pen.dots([made.end], 2, PALETTE.lookup);
  }
}

/** Questions are solid, and answers dashed. */
export function drawLookup(pen: Pen, scene: Scene, lookup: ShownLookup, progress: number): void {
  const done = Math.floor(progress);
  for (const hop of lookup.hops.slice(Math.max(done - LONGEST_TRAIL, 0), done)) {
    drawHop(pen, scene, hop, 1);
  }

  const origin = scene.pointOf(lookup.origin);
  if (origin) pen.circles([{ ...origin, radiusPx: 4 }], { colour: PALETTE.lookup, widthPx: 1.25 });

  const underWay = lookup.hops.at(done);
  if (underWay) drawHop(pen, scene, underWay, progress - done);
}
