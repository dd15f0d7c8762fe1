import { Cartesian3, Color, PointPrimitiveCollection, type Scene } from 'cesium';
import { PALETTE } from '../palette.ts';
import type { Sky } from './sky.ts';

const MOST_BOLD_SATELLITES = 500;
const BOLD = { pixelSize: 4.5, alpha: 1 };
const FAINT = { pixelSize: 2.5, alpha: 0.6 };

export class SatelliteLayer {
  readonly #points = new PointPrimitiveCollection();

  constructor(scene: Scene, satelliteCount: number) {
    const { pixelSize, alpha } = satelliteCount <= MOST_BOLD_SATELLITES ? BOLD : FAINT;
    const color = Color.fromCssColorString(PALETTE.satellite).withAlpha(alpha);

    for (let index = 0; index < satelliteCount; index++) {
      this.#points.add({ pixelSize, color, show: false });
    }
    scene.primitives.add(this.#points);
  }

  update(sky: Sky): void {
    const scratch = new Cartesian3();
    for (let index = 0; index < this.#points.length; index++) {
      const point = this.#points.get(index);
      const position = sky.positionAt(index, scratch);
      point.show = position !== null;
      if (position) point.position = position;
    }
  }
}
