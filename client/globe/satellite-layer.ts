import { PALETTE } from '../palette.ts';
import type { Run } from '../state/run.ts';
import { type Box, type Point, visibleSpotOf } from './lens.ts';
import type { Mark } from './pen.ts';
import type { Picture } from './picture.ts';
import { clamp } from './vector.ts';

/** Up to so many in sight are bold. More are finer, so that the Earth still shows through. */
const BOLD_COUNT = 150;
const BOLD = { radiusPx: 2, alpha: 1 };
const FINEST = { radiusPx: 0.75, alpha: 0.5 };
/** The dots are finest once each has only this much of the clearing. */
const TIGHTEST_ROOM_PX2 = 60;
const STEPPED_BACK = 0.55;

/** A dot for each satellite, and a ring for one that has failed. */
export class SatelliteLayer {
  readonly #run: Run;
  /** x and y of each; NaN for one that is out of sight. */
  readonly #pointsPx: Float32Array;

  constructor(run: Run) {
    this.#run = run;
    this.#pointsPx = new Float32Array(2 * run.description.satellites.length).fill(Number.NaN);
  }

  draw(picture: Picture): void {
    const { lens, sky, pen, player, signs } = picture;
    lens.locateAll(sky.ecefKm, this.#pointsPx);
    const inSight = countInside(this.#pointsPx, lens.viewport.clearing);
    const { width, height } = lens.viewport.clearing;
    const dot = dotFor(inSight, width * height);
    const alpha = dot.alpha * (picture.theme && inSight > BOLD_COUNT ? STEPPED_BACK : 1);
    pen.marks(this.#pointsPx, { ...dot, alpha });
    if (inSight > 0) signs.add('satellite');

    const radiusPx = dot.radiusPx + 1.25;
    for (const id of player.downSatellites.value) {
      const spot = visibleSpotOf(lens, sky.satellite(id));
      if (!spot) continue;
      pen.mark(spot, { shape: 'disc', radiusPx, colour: PALETTE.space });
      pen.mark(spot, { shape: 'ring', radiusPx, colour: PALETTE.outage });
      signs.add('failedSatellite');
    }
  }

  /** The id of the nearest that was last drawn within reach. */
  nearestTo({ x, y }: Point, reachPx: number): number | null {
    const pointsPx = this.#pointsPx;
    let [nearest, leastPx2] = [-1, reachPx ** 2];
    for (let at = 0; at < pointsPx.length; at += 2) {
      const distancePx2 = (pointsPx[at] - x) ** 2 + (pointsPx[at + 1] - y) ** 2;
      if (distancePx2 <= leastPx2) [nearest, leastPx2] = [at / 2, distancePx2];
    }
    return nearest < 0 ? null : this.#run.description.satellites[nearest].id;
  }
}

function countInside(pointsPx: Float32Array, { x, y, width, height }: Box): number {
  let count = 0;
  for (let at = 0; at < pointsPx.length; at += 2) {
    const isAcross = pointsPx[at] >= x && pointsPx[at] <= x + width;
    if (isAcross && pointsPx[at + 1] >= y && pointsPx[at + 1] <= y + height) count++;
  }
  return count;
}

function dotFor(inSight: number, areaPx2: number): Required<Mark> {
  const finestCount = Math.max(areaPx2 / TIGHTEST_ROOM_PX2, 2 * BOLD_COUNT);
  const crowding = clamp(Math.log(inSight / BOLD_COUNT) / Math.log(finestCount / BOLD_COUNT), 0, 1);
  return {
    shape: 'disc',
    colour: PALETTE.satellite,
    radiusPx: BOLD.radiusPx + (FINEST.radiusPx - BOLD.radiusPx) * crowding,
    alpha: BOLD.alpha + (FINEST.alpha - BOLD.alpha) * crowding,
  };
}
