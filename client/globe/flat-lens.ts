import type { CameraPlace, GroundPoint } from '../state/view.ts';
import { KM_PER_DEG, latitudeRadOf } from './geodesy.ts';
import {
  type Box,
  HOME_HEIGHT_KM,
  isInside,
  type Lens,
  middleOf,
  type Point,
  type Spot,
  type Stretch,
  type Viewport,
} from './lens.ts';
import { clamp, type Vector } from './vector.ts';

/** The map of latitude and longitude, which ends at the date line on both sides. */
export class FlatLens implements Lens {
  readonly viewport: Viewport;
  readonly place: CameraPlace;
  /** Where the whole map lies. */
  readonly map: Box;
  readonly pxPerDeg: number;

  constructor(viewport: Viewport, { latDeg, lonDeg, heightKm }: CameraPlace) {
    const { clearing } = viewport;
    const zoom = Math.max(1, HOME_HEIGHT_KM / heightKm);
    const pxPerDeg = zoom * Math.min(clearing.width / 360, clearing.height / 180);

    // No edge of the map comes further into the clearing than it must.
    const spareLonDeg = Math.max(0, 180 - clearing.width / 2 / pxPerDeg);
    const spareLatDeg = Math.max(0, 90 - clearing.height / 2 / pxPerDeg);
    this.place = {
      latDeg: clamp(latDeg, -spareLatDeg, spareLatDeg),
      lonDeg: clamp(lonDeg, -spareLonDeg, spareLonDeg),
      heightKm: HOME_HEIGHT_KM / zoom,
    };

    const middle = middleOf(clearing);
    this.viewport = viewport;
    this.pxPerDeg = pxPerDeg;
    this.map = {
      x: middle.x - (180 + this.place.lonDeg) * pxPerDeg,
      y: middle.y - (90 - this.place.latDeg) * pxPerDeg,
      width: 360 * pxPerDeg,
      height: 180 * pxPerDeg,
    };
  }

  get pxPerKm(): number {
    return this.pxPerDeg / KM_PER_DEG;
  }

  locate({ x, y, z }: Vector): Spot {
    return { x: this.#xOf(x, y), y: this.#yOf(x, y, z), isBehindEarth: false };
  }

  locateAll(ecefKm: Float64Array, pointsPx: Float32Array): void {
    for (let from = 0, to = 0; from < ecefKm.length; from += 3, to += 2) {
      pointsPx[to] = this.#xOf(ecefKm[from], ecefKm[from + 1]);
      pointsPx[to + 1] = this.#yOf(ecefKm[from], ecefKm[from + 1], ecefKm[from + 2]);
    }
  }

  trace(path: readonly Vector[]): Stretch[] {
    const { x: westX, width } = this.map;
    let points: Point[] = [];
    const stretches = [{ points, isBehindEarth: false }];

    for (const position of path) {
      const next = this.locate(position);
      const last = points.at(-1);
      if (last && Math.abs(next.x - last.x) > width / 2) {
        const [leavesX, entersX] =
          next.x < last.x ? [westX + width, westX] : [westX, westX + width];
        const [beforePx, afterPx] = [Math.abs(leavesX - last.x), Math.abs(next.x - entersX)];
        const y = last.y + ((next.y - last.y) * beforePx) / (beforePx + afterPx || 1);

        points.push({ x: leavesX, y });
        points = [{ x: entersX, y }];
        stretches.push({ points, isBehindEarth: false });
      }
      points.push(next);
    }
    return stretches;
  }

  cover(centre: Vector, edge: readonly Vector[]): Point[][] {
    const { x: westX, y: northY, width, height } = this.map;
    const hub = this.locate(centre);
    const rim = this.#unwrapped(edge, hub.x);

    // An edge round a pole ends a whole map from where it began, and is filled up to that pole.
    const holdsPole = Math.abs(rim[0].x - rim[rim.length - 1].x) > width / 2;
    const poleY = centre.z > 0 ? northY : northY + height;
    const strip: Point[] = [];
    for (const point of rim) strip.push(holdsPole ? { x: point.x, y: poleY } : hub, point);

    return [-width, 0, width]
      .filter((shift) => rim.some(({ x }) => x + shift > westX && x + shift < westX + width))
      .map((shift) => strip.map(({ x, y }) => ({ x: clamp(x + shift, westX, westX + width), y })));
  }

  groundAt(point: Point): GroundPoint | null {
    if (!isInside(point, this.map)) return null;
    return {
      latDeg: 90 - (point.y - this.map.y) / this.pxPerDeg,
      lonDeg: (point.x - this.map.x) / this.pxPerDeg - 180,
    };
  }

  draggedBy({ x, y }: Point): GroundPoint {
    return {
      latDeg: clamp(this.place.latDeg + y / this.pxPerDeg, -90, 90),
      lonDeg: clamp(this.place.lonDeg - x / this.pxPerDeg, -180, 180),
    };
  }

  #xOf(x: number, y: number): number {
    return this.map.x + this.map.width * (0.5 + Math.atan2(y, x) / (2 * Math.PI));
  }

  #yOf(x: number, y: number, z: number): number {
    return this.map.y + this.map.height * (0.5 - latitudeRadOf(x, y, z) / Math.PI);
  }

  /** Goes on past the map's sides, and never jumps back. */
  #unwrapped(path: readonly Vector[], startX: number): Point[] {
    const { width } = this.map;
    let lastX = startX;
    return path.map((position) => {
      const { x, y } = this.locate(position);
      lastX = x - width * Math.round((x - lastX) / width);
      return { x: lastX, y };
    });
  }
}
