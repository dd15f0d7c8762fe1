// Finds the sites near a direction from the Earth's centre without looking at all of them.

/** Directions are unit vectors, filed in the cells of a cube around the unit sphere. */
const CELLS_PER_SIDE = 32;
const CELL_WIDTH = 2 / CELLS_PER_SIDE;
const CELL_RADIUS = (CELL_WIDTH * Math.sqrt(3)) / 2;
/** Most cells are empty. One list for them all stays in the processor's cache. */
const NONE: readonly number[] = [];

/** The sites within one angle of any direction. A cell's list is made when it is first asked for. */
export class SiteIndex {
  readonly #sites: Float64Array;
  readonly #farthest: number;
  readonly #cells: (readonly number[] | null)[] = new Array(CELLS_PER_SIDE ** 3).fill(null);

  /** @param sites x, y and z of each one's unit vector. */
  constructor(sites: Float64Array, angleRad: number) {
    this.#sites = sites;
    this.#farthest = 2 * Math.sin(Math.min(angleRad, Math.PI) / 2) + CELL_RADIUS;
  }

  /** The numbers of all sites within the angle of this unit vector, and of some beyond it. */
  near(x: number, y: number, z: number): readonly number[] {
    const cell = (slotOf(x) * CELLS_PER_SIDE + slotOf(y)) * CELLS_PER_SIDE + slotOf(z);
    this.#cells[cell] ??= this.#around(middleOf(x), middleOf(y), middleOf(z));
    return this.#cells[cell];
  }

  #around(x: number, y: number, z: number): readonly number[] {
    const near: number[] = [];
    const sites = this.#sites;
    for (let at = 0; at < sites.length; at += 3) {
      const square = (sites[at] - x) ** 2 + (sites[at + 1] - y) ** 2 + (sites[at + 2] - z) ** 2;
      if (Math.sqrt(square) <= this.#farthest) near.push(at / 3);
    }
    return near.length > 0 ? near : NONE;
  }
}

function slotOf(coordinate: number): number {
  return Math.min(CELLS_PER_SIDE - 1, ((coordinate + 1) / CELL_WIDTH) | 0);
}

function middleOf(coordinate: number): number {
  return (slotOf(coordinate) + 0.5) * CELL_WIDTH - 1;
}
