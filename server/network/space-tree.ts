import type { Snapshot } from './line-of-sight.ts';

/** The first cuts halve a cube that holds the low orbits. Higher ones only make the tree less even. */
const HALF_WIDTH_KM = 8000;
const NONE = -1;

/**
 * Finds the nearest of the satellites added so far. It is a k-d tree in which every satellite halves
 * the box that it landed in, so that it stays shallow whatever their order.
 */
export class SpaceTree {
  readonly #snapshot: Snapshot;
  #root = NONE;
  /** For each satellite: the child below its cut, then the child above. */
  readonly #children: Int32Array;
  readonly #cutsKm: Float64Array;
  /** Of the box that an addition has come to. */
  readonly #centreKm = new Float64Array(3);

  // The search under way.
  #to = NONE;
  #suits: (other: number) => boolean = () => true;
  #nearest = NONE;
  #leastKm2 = Infinity;
  /** Along each axis, how far off the box that it has come to is. */
  readonly #gapsKm = new Float64Array(3);

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.#children = new Int32Array(2 * snapshot.count).fill(NONE);
    this.#cutsKm = new Float64Array(snapshot.count);
  }

  add(satellite: number): void {
    if (!this.#snapshot.has(satellite)) return;
    if (this.#root === NONE) {
      this.#root = satellite;
      return;
    }

    const centreKm = this.#centreKm.fill(0);
    let stepKm = HALF_WIDTH_KM;
    let axis = 0;
    let slot = NONE;
    for (let at = this.#root; at !== NONE; at = this.#children[slot]) {
      if (axis === 0) stepKm /= 2;
      const above = Number(this.#snapshot.temeKm[3 * satellite + axis] >= centreKm[axis]);
      centreKm[axis] += (2 * above - 1) * stepKm;
      slot = 2 * at + above;
      axis = (axis + 1) % 3;
    }
    this.#children[slot] = satellite;
    this.#cutsKm[satellite] = centreKm[axis];
  }

  /** The nearest other satellite that suits, if there is one within the distance. */
  nearest(to: number, withinKm: number, suits: (other: number) => boolean): number | null {
    if (this.#root === NONE) return null;

    this.#to = to;
    this.#suits = suits;
    this.#nearest = NONE;
    this.#leastKm2 = withinKm * withinKm;
    this.#search(this.#root, 0);
    return this.#nearest === NONE ? null : this.#nearest;
  }

  within(to: number, distanceKm: number): number[] {
    const found: number[] = [];
    // While none suits, the search has to try them all.
    this.nearest(to, distanceKm, (other) => {
      found.push(other);
      return false;
    });
    return found;
  }

  #search(at: number, axis: number): void {
    const to = this.#to;
    const nextAxis = (axis + 1) % 3;
    const offCutKm = this.#snapshot.temeKm[3 * to + axis] - this.#cutsKm[at];
    const nearSlot = 2 * at + Number(offCutKm >= 0);
    const near = this.#children[nearSlot];
    const far = this.#children[nearSlot ^ 1];
    if (near !== NONE) this.#search(near, nextAxis);

    const apartKm2 = this.#snapshot.distanceKm2(to, at);
    if (apartKm2 < this.#leastKm2 && at !== to && this.#suits(at)) {
      this.#nearest = at;
      this.#leastKm2 = apartKm2;
    }
    if (far === NONE) return;

    const gapsKm = this.#gapsKm;
    const formerGapKm = gapsKm[axis];
    gapsKm[axis] = offCutKm;
    const gapKm2 = gapsKm[0] * gapsKm[0] + gapsKm[1] * gapsKm[1] + gapsKm[2] * gapsKm[2];
    if (gapKm2 < this.#leastKm2) this.#search(far, nextAxis);
    gapsKm[axis] = formerGapKm;
  }
}
