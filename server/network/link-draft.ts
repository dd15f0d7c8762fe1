import { MINUTE_MS } from '../common/time.ts';
import type { Snapshot } from './line-of-sight.ts';
import { Pieces } from './pieces.ts';
import type { Positions } from './positions.ts';

/** Lasers are pointed anew this often. The two distances below follow from it. */
export const PERIOD_MS = 2 * MINUTE_MS;
/** Between two snapshots no link is worse than at both by more than this: orbits curve gently. */
const CURVE_KM = 10;
/** No link gets better by more than this in a quarter of a period, even between head-on satellites. */
const DRIFT_KM = 700;
const NONE = -1;
/** Room is made for so many at first, and doubled when they run out. */
const LINKS_PER_SATELLITE = 4;

export function periodStartMs(timeMs: number): number {
  return Math.floor(timeMs / PERIOD_MS) * PERIOD_MS;
}

/** The links of one period, as plain data that can cross to another thread. */
export interface Links {
  /** The two ends of the first link, then of the second, and so on. */
  readonly ends: Int32Array;
  /** By link, over the period. Infinity for one that may not hold throughout. */
  readonly meanLengthsKm: Float64Array;
  /** Where the satellites are in mid-period. */
  readonly middleTemeKm: Float64Array;
}

/** A link plan in the making. It knows what geometry allows; the rules for choosing lie elsewhere. */
export class LinkDraft {
  readonly middle: Snapshot;
  readonly rangeKm: number;
  /** Two that are farther apart than this in mid-period are out of range throughout. */
  readonly reachKm: number;
  /** As joined by the links that hold throughout the period. */
  readonly pieces: Pieces;
  readonly #start: Snapshot;
  readonly #end: Snapshot;
  #links = 0;
  #ends: Int32Array;
  #meanLengthsKm: Float64Array;
  /** Each satellite's entries in `ends`, as a linked list. */
  readonly #latestEnd: Int32Array;
  #earlierEnd: Int32Array;

  constructor(positions: Positions, fromMs: number, rangeKm: number) {
    this.#start = positions.snapshotAt(fromMs);
    this.middle = positions.snapshotAt(fromMs + PERIOD_MS / 2);
    this.#end = positions.snapshotAt(fromMs + PERIOD_MS);
    this.rangeKm = rangeKm;
    this.reachKm = rangeKm + 2 * DRIFT_KM;
    this.pieces = new Pieces(this.middle.count);
    this.#latestEnd = new Int32Array(this.middle.count).fill(NONE);

    const room = LINKS_PER_SATELLITE * this.middle.count;
    this.#meanLengthsKm = new Float64Array(room);
    this.#ends = new Int32Array(2 * room);
    this.#earlierEnd = new Int32Array(2 * room);
  }

  /** Whether the satellite has a position at any time in the period. */
  flies(satellite: number): boolean {
    return this.#start.has(satellite) || this.#end.has(satellite);
  }

  /** Whether a link is sure to be possible throughout the period. */
  holds(a: number, b: number): boolean {
    return (
      this.#start.canLink(a, b, this.rangeKm, CURVE_KM) &&
      this.middle.canLink(a, b, this.rangeKm, CURVE_KM) &&
      this.#end.canLink(a, b, this.rangeKm, CURVE_KM)
    );
  }

  has(a: number, b: number): boolean {
    for (let end = this.#latestEnd[a]; end !== NONE; end = this.#earlierEnd[end]) {
      if (this.#ends[end ^ 1] === b) return true;
    }
    return false;
  }

  /** Adds the link, unless it is there already or is impossible throughout the period. */
  link(a: number, b: number | null): void {
    if (b === null || a === b || this.has(a, b)) return;

    if (this.holds(a, b)) {
      this.#add(a, b, this.#meanLengthKm(a, b));
      this.pieces.join(a, b);
    } else if (this.#mayOpen(a, b)) {
      this.#add(a, b, Infinity);
    }
  }

  finish(): Links {
    return {
      ends: this.#ends.slice(0, 2 * this.#links),
      meanLengthsKm: this.#meanLengthsKm.slice(0, this.#links),
      middleTemeKm: this.middle.temeKm,
    };
  }

  #mayOpen(a: number, b: number): boolean {
    const snapshots = [this.#start, this.middle, this.#end];
    return snapshots.some((snapshot) => snapshot.canLink(a, b, this.rangeKm, -DRIFT_KM));
  }

  /** By Simpson's rule. */
  #meanLengthKm(a: number, b: number): number {
    const atEndsKm = this.#start.distanceKm(a, b) + this.#end.distanceKm(a, b);
    return (atEndsKm + 4 * this.middle.distanceKm(a, b)) / 6;
  }

  #add(a: number, b: number, meanLengthKm: number): void {
    if (this.#links === this.#meanLengthsKm.length) this.#makeRoom();

    const link = this.#links++;
    this.#meanLengthsKm[link] = meanLengthKm;
    this.#setEnd(2 * link, a);
    this.#setEnd(2 * link + 1, b);
  }

  #setEnd(end: number, satellite: number): void {
    this.#ends[end] = satellite;
    this.#earlierEnd[end] = this.#latestEnd[satellite];
    this.#latestEnd[satellite] = end;
  }

  #makeRoom(): void {
    const room = 2 * this.#links;
    this.#meanLengthsKm = startingWith(this.#meanLengthsKm, new Float64Array(room));
    this.#ends = startingWith(this.#ends, new Int32Array(2 * room));
    this.#earlierEnd = startingWith(this.#earlierEnd, new Int32Array(2 * room));
  }
}

function startingWith<Values extends Int32Array | Float64Array>(
  first: Values,
  all: Values,
): Values {
  all.set(first);
  return all;
}
