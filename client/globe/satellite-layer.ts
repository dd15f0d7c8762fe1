import { Cartesian3, Color, PointPrimitiveCollection, type Scene } from 'cesium';
import { PALETTE } from '../palette.ts';
import type { Run } from '../state/run.ts';
import type { Sky } from './sky.ts';

const MOST_BOLD_SATELLITES = 500;
const BOLD = { pixelSize: 4.5, alpha: 1, failedOutlinePx: 2 };
const FAINT = { pixelSize: 2.5, alpha: 0.6, failedOutlinePx: 1.25 };

/** A dot for each satellite, hollow while it has failed. */
export class SatelliteLayer {
  readonly #points = new PointPrimitiveCollection();
  readonly #run: Run;
  readonly #look: typeof BOLD;
  #shownDown: ReadonlySet<number> | null = null;

  constructor(scene: Scene, run: Run) {
    const { length } = run.description.satellites;
    this.#run = run;
    this.#look = length <= MOST_BOLD_SATELLITES ? BOLD : FAINT;

    for (let index = 0; index < length; index++) {
      this.#points.add({ pixelSize: this.#look.pixelSize, show: false });
    }
    scene.primitives.add(this.#points);
  }

  update(sky: Sky, down: ReadonlySet<number>): void {
    if (down !== this.#shownDown) this.#paint(down);

    const scratch = new Cartesian3();
    for (let index = 0; index < this.#points.length; index++) {
      const point = this.#points.get(index);
      const position = sky.positionAt(index, scratch);
      point.show = position !== null;
      if (position) point.position = position;
    }
  }

  #paint(down: ReadonlySet<number>): void {
    const working = {
      color: Color.fromCssColorString(PALETTE.satellite).withAlpha(this.#look.alpha),
      outlineColor: Color.TRANSPARENT,
      outlineWidth: 0,
    };
    const failed = {
      color: Color.fromCssColorString(PALETTE.space),
      outlineColor: Color.fromCssColorString(PALETTE.outage),
      outlineWidth: this.#look.failedOutlinePx,
    };

    for (const [index, { id }] of this.#run.description.satellites.entries()) {
      Object.assign(this.#points.get(index), down.has(id) ? failed : working);
    }
    this.#shownDown = down;
  }
}
