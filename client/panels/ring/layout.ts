// Where the rings stand: the main chord in the middle, attached rings in a band round it, and
// detached ones in the corners. It knows nothing of satellites, signals or canvases.
import { CENTRE, distanceBetween, FULL_CIRCLE_RAD, type Point, turnOfPoint } from './geometry.ts';

const MARGIN_PX = 4.5;
const GAP_PX = 4;
/** Of the diagram's radius. */
const LARGEST_RING_SHARE = 0.16;
const SMALLEST_RING_PX = 1;
const SHRINK = 0.93;
/** In a band any fuller, a ring would often stand far from where it is attached. */
const FULLEST_BAND = 0.42;
const CELLS_PER_TURN = 720;

export interface Size {
  readonly widthPx: number;
  readonly heightPx: number;
}

/** A small ring: its centre, in polar form, and its size. */
export interface Place {
  readonly turn: number;
  readonly distancePx: number;
  readonly radiusPx: number;
}

/** Rings of one size, in tiers round the main chord. */
export interface Band {
  readonly radiusPx: number;
  /** From the centre to each tier, inner first. */
  readonly tiersPx: readonly number[];
}

export interface Frame extends Size {
  readonly mainRadiusPx: number;
  /** With room for every ring. */
  readonly band: Band;
  /** For the few that are looked at closely. */
  readonly largeBand: Band;
  /** Each ring has a place of its own for when it is detached, so that none moves for another. */
  readonly shelf: readonly Place[];
}

export interface Attachment {
  readonly name: string;
  /** Where on the main chord it hangs. */
  readonly turn: number;
}

function pitchOf(radiusPx: number): number {
  return 2 * radiusPx + Math.min(GAP_PX, radiusPx / 2);
}

function bandOf(radiusPx: number, innerPx: number, outerPx: number): Band {
  const count = 1 + Math.floor((outerPx - innerPx - 2 * radiusPx) / pitchOf(radiusPx));
  const tiersPx = Array.from(
    { length: Math.max(count, 1) },
    (_, tier) => innerPx + radiusPx + tier * pitchOf(radiusPx),
  );
  return { radiusPx, tiersPx };
}

function roomIn({ radiusPx, tiersPx }: Band): number {
  const lengthPx = tiersPx.reduce((sum, tierPx) => sum + tierPx * FULL_CIRCLE_RAD, 0);
  return (FULLEST_BAND * lengthPx) / pitchOf(radiusPx);
}

/** Every place clear of the band, row by row from the bottom, and from the sides inwards. */
function shelfOf({ widthPx, heightPx }: Size, radiusPx: number, outerPx: number): Place[] {
  const corner: Point = {
    x: widthPx / 2 - 2 * MARGIN_PX - radiusPx,
    y: heightPx / 2 - MARGIN_PX - radiusPx,
  };
  const places: Place[] = [];
  for (let y = corner.y; y >= -corner.y; y -= pitchOf(radiusPx)) {
    for (let x = corner.x; x > radiusPx; x -= pitchOf(radiusPx)) {
      const distancePx = distanceBetween({ x, y }, CENTRE);
      if (distancePx - radiusPx < outerPx + GAP_PX) break;
      places.push({ turn: turnOfPoint({ x: -x, y }), distancePx, radiusPx });
      places.push({ turn: turnOfPoint({ x, y }), distancePx, radiusPx });
    }
  }
  return places;
}

/** The largest radius, up to the one given, that fits. */
function shrinkUntil(radiusPx: number, fits: (radiusPx: number) => boolean): number {
  let triedPx = radiusPx;
  while (triedPx > SMALLEST_RING_PX && !fits(triedPx)) triedPx *= SHRINK;
  return triedPx;
}

export function frameOf(size: Size, ringCount: number): Frame {
  const outerPx = Math.min(size.widthPx, size.heightPx) / 2 - MARGIN_PX;
  const largestPx = LARGEST_RING_SHARE * outerPx;
  const innerPx = outerPx - 2 * largestPx;
  const band = (radiusPx: number): Band => bandOf(radiusPx, innerPx, outerPx);
  const shelf = (radiusPx: number): Place[] => shelfOf(size, radiusPx, outerPx);

  const attachedPx = shrinkUntil(largestPx, (radiusPx) => roomIn(band(radiusPx)) >= ringCount);
  const detachedPx = shrinkUntil(attachedPx, (radiusPx) => shelf(radiusPx).length >= ringCount);
  return {
    ...size,
    mainRadiusPx: innerPx - GAP_PX,
    band: band(attachedPx),
    largeBand: band(largestPx),
    shelf: shelf(detachedPx),
  };
}

/** One circle of a band, and which of its cells are taken. */
class Tier {
  readonly distancePx: number;
  readonly #reach: number;
  /** The cells in which no further ring can have its centre. */
  readonly #isBlocked = new Uint8Array(CELLS_PER_TURN);

  constructor(distancePx: number, radiusPx: number) {
    this.distancePx = distancePx;
    const pitchRad = 2 * Math.asin(pitchOf(radiusPx) / 2 / distancePx);
    this.#reach = Math.floor((pitchRad / FULL_CIRCLE_RAD) * CELLS_PER_TURN);
  }

  /** How many cells aside the nearest free one is; null if the tier is full. */
  shiftFrom(cell: number): number | null {
    for (let shift = 0; shift <= CELLS_PER_TURN / 2; shift++) {
      if (!this.#isBlocked[wrap(cell + shift)]) return shift;
      if (!this.#isBlocked[wrap(cell - shift)]) return -shift;
    }
    return null;
  }

  take(cell: number): void {
    for (let shift = -this.#reach; shift <= this.#reach; shift++) {
      this.#isBlocked[wrap(cell + shift)] = 1;
    }
  }
}

function wrap(cell: number): number {
  return (cell + CELLS_PER_TURN) % CELLS_PER_TURN;
}

function takeNearest(tiers: readonly Tier[], turn: number): Omit<Place, 'radiusPx'> {
  const cell = Math.round(turn * CELLS_PER_TURN);
  let best = { tier: tiers[0], shift: 0, offPx: Infinity };

  for (const tier of tiers) {
    const shift = tier.shiftFrom(cell);
    if (shift === null) continue;
    const asidePx = (shift / CELLS_PER_TURN) * FULL_CIRCLE_RAD * tier.distancePx;
    // Standing further out misleads less than standing aside.
    const offPx = Math.hypot(asidePx, (tier.distancePx - tiers[0].distancePx) / 2);
    if (offPx < best.offPx) best = { tier, shift, offPx };
  }
  best.tier.take(cell + best.shift);
  return { turn: (cell + best.shift) / CELLS_PER_TURN, distancePx: best.tier.distancePx };
}

/** Each stands as near to where it hangs as those before it allow. */
export function placeInBand(
  attachments: readonly Attachment[],
  { radiusPx, tiersPx }: Band,
): Map<string, Place> {
  const tiers = tiersPx.map((distancePx) => new Tier(distancePx, radiusPx));
  return new Map(
    attachments.map(({ name, turn }) => [name, { ...takeNearest(tiers, turn), radiusPx }]),
  );
}
