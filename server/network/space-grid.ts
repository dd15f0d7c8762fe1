import type { Snapshot } from './line-of-sight.ts';

/** The grid's cube holds the low orbits. Whatever is beyond it counts as in its outermost cells. */
const HALF_WIDTH_KM = 7200;
/** Satellites lie on a surface, so the cells along an edge go by the root of their number. */
const CELLS_PER_ROOT = 0.25;
const NONE = -1;

/** Finds the nearest of the satellites added so far. */
export class SpaceGrid {
  readonly #snapshot: Snapshot;
  readonly #side: number;
  readonly #cellKm: number;
  /** Each cell is a linked list. */
  readonly #firstIn: Int32Array;
  readonly #nextOf: Int32Array;
  #isEmpty = true;

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.#side = Math.ceil(CELLS_PER_ROOT * Math.sqrt(snapshot.count));
    this.#cellKm = (2 * HALF_WIDTH_KM) / this.#side;
    this.#firstIn = new Int32Array(this.#side ** 3).fill(NONE);
    this.#nextOf = new Int32Array(snapshot.count);
  }

  add(satellite: number): void {
    if (!this.#snapshot.has(satellite)) return;

    const x = this.#slice(satellite, 0, 0);
    const y = this.#slice(satellite, 1, 0);
    const cell = (x * this.#side + y) * this.#side + this.#slice(satellite, 2, 0);
    this.#nextOf[satellite] = this.#firstIn[cell];
    this.#firstIn[cell] = satellite;
    this.#isEmpty = false;
  }

  /** The nearest other satellite that suits, if there is one within the distance. */
  nearest(to: number, withinKm: number, suits: (other: number) => boolean): number | null {
    if (this.#isEmpty) return null;

    for (let reachKm = this.#cellKm / 2; reachKm < withinKm; reachKm *= 2) {
      const found = this.#nearestWithin(to, reachKm, suits);
      if (found !== null) return found;
    }
    return this.#nearestWithin(to, withinKm, suits);
  }

  #nearestWithin(to: number, reachKm: number, suits: (other: number) => boolean): number | null {
    const side = this.#side;
    const lastX = this.#slice(to, 0, reachKm);
    const firstY = this.#slice(to, 1, -reachKm);
    const lastY = this.#slice(to, 1, reachKm);
    const firstZ = this.#slice(to, 2, -reachKm);
    const lastZ = this.#slice(to, 2, reachKm);

    let nearest = NONE;
    let leastKm2 = reachKm * reachKm;
    for (let x = this.#slice(to, 0, -reachKm); x <= lastX; x++) {
      for (let y = firstY; y <= lastY; y++) {
        const row = (x * side + y) * side;
        for (let cell = row + firstZ; cell <= row + lastZ; cell++) {
          for (let other = this.#firstIn[cell]; other !== NONE; other = this.#nextOf[other]) {
            const apartKm2 = this.#snapshot.distanceKm2(to, other);
            if (apartKm2 > leastKm2 || other === to || !suits(other)) continue;
            nearest = other;
            leastKm2 = apartKm2;
          }
        }
      }
    }
    return nearest === NONE ? null : nearest;
  }

  /** Which slice of cells, along an axis, holds the point this far from a satellite. */
  #slice(satellite: number, axis: number, offsetKm: number): number {
    const alongKm = this.#snapshot.temeKm[3 * satellite + axis] + offsetKm + HALF_WIDTH_KM;
    return Math.min(this.#side - 1, Math.max(0, alongKm / this.#cellKm)) | 0;
  }
}
