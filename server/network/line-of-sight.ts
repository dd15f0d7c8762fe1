const EARTH_RADIUS_KM = 6378.137;
/** Below this height the air scatters a laser. */
const CLEARANCE_KM = 80;

interface Point {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Between two points of the same frame. */
export function distanceKm(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

/** Where satellites are at one moment, by index, and which of them can see one another. */
export class Snapshot {
  readonly count: number;
  /** x, y and z of each. One with no position is at the Earth's centre, out of any reach. */
  readonly temeKm: Float64Array;

  constructor(count: number, temeKm: Float64Array = new Float64Array(3 * count)) {
    this.count = count;
    this.temeKm = temeKm;
  }

  /** A copy whose first satellite is this one's `order[0]`, and so on. */
  reordered(order: Int32Array): Snapshot {
    const copy = new Snapshot(order.length);
    for (let place = 0; place < order.length; place++) {
      for (let axis = 0; axis < 3; axis++) {
        copy.temeKm[3 * place + axis] = this.temeKm[3 * order[place] + axis];
      }
    }
    return copy;
  }

  has(satellite: number): boolean {
    return this.#dotKm2(satellite, satellite) > 0;
  }

  radiusKm(satellite: number): number {
    return Math.sqrt(this.#dotKm2(satellite, satellite));
  }

  distanceKm(a: number, b: number): number {
    return Math.sqrt(this.distanceKm2(a, b));
  }

  distanceKm2(a: number, b: number): number {
    const { temeKm } = this;
    const x = temeKm[3 * a] - temeKm[3 * b];
    const y = temeKm[3 * a + 1] - temeKm[3 * b + 1];
    const z = temeKm[3 * a + 2] - temeKm[3 * b + 2];
    return x * x + y * y + z * z;
  }

  nearestOf(others: readonly number[], to: number): number {
    const { temeKm } = this;
    const toX = temeKm[3 * to];
    const toY = temeKm[3 * to + 1];
    const toZ = temeKm[3 * to + 2];

    let nearest = others[0];
    let leastKm2 = Infinity;
    for (let each = 0; each < others.length; each++) {
      const at = 3 * others[each];
      const x = temeKm[at] - toX;
      const y = temeKm[at + 1] - toY;
      const z = temeKm[at + 2] - toZ;
      const apartKm2 = x * x + y * y + z * z;
      if (apartKm2 >= leastKm2) continue;
      nearest = others[each];
      leastKm2 = apartKm2;
    }
    return nearest;
  }

  /** Whether a laser can join the two: within range and clear of the air, with so much to spare. */
  canLink(a: number, b: number, rangeKm: number, spareKm = 0): boolean {
    const lengthKm2 = this.distanceKm2(a, b);
    const longestKm = rangeKm - spareKm;
    if (longestKm < 0 || lengthKm2 > longestKm * longestKm) return false;

    const radiusKm2 = this.#dotKm2(a, a);
    const descentKm2 = radiusKm2 - this.#dotKm2(a, b);
    const share = descentKm2 > 0 ? Math.min(1, descentKm2 / lengthKm2) : 0;
    const lowestKm2 = radiusKm2 - share * (2 * descentKm2 - share * lengthKm2);
    const floorKm = EARTH_RADIUS_KM + CLEARANCE_KM + spareKm;
    return lowestKm2 >= floorKm * floorKm;
  }

  #dotKm2(a: number, b: number): number {
    const { temeKm } = this;
    return (
      temeKm[3 * a] * temeKm[3 * b] +
      temeKm[3 * a + 1] * temeKm[3 * b + 1] +
      temeKm[3 * a + 2] * temeKm[3 * b + 2]
    );
  }
}
