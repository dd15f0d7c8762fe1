import type { Arcs } from './arcs.ts';

/** The arcs of a list of links. */
export class LinkGraph implements Arcs {
  readonly count: number;
  readonly firstArc: Int32Array;
  readonly heads: Int32Array;
  readonly #ends: Int32Array;
  /** For each entry of `ends`, the arc that leaves it. */
  readonly #arcs: Int32Array;

  /** @param ends The two ends of the first link, then of the second, and so on. */
  constructor(count: number, ends: Int32Array) {
    this.count = count;
    this.#ends = ends;

    this.firstArc = new Int32Array(count + 1);
    for (let end = 0; end < ends.length; end++) this.firstArc[ends[end] + 1]++;
    for (let at = 0; at < count; at++) this.firstArc[at + 1] += this.firstArc[at];

    const freeArc = this.firstArc.slice();
    this.heads = new Int32Array(ends.length);
    this.#arcs = new Int32Array(ends.length);
    for (let end = 0; end < ends.length; end++) {
      const arc = freeArc[ends[end]]++;
      this.heads[arc] = ends[end ^ 1];
      this.#arcs[end] = arc;
    }
  }

  neighboursOf(satellite: number): number[] {
    return [...this.heads.subarray(this.firstArc[satellite], this.firstArc[satellite + 1])];
  }

  /**
   * The delay of every arc. Infinity closes a link.
   * @param delaysMs An earlier result to write over.
   */
  weigh(
    delayMsOf: (a: number, b: number, link: number) => number,
    delaysMs: Float64Array = new Float64Array(this.heads.length),
  ): Float64Array {
    for (let end = 0; end < this.#ends.length; end += 2) {
      const delayMs = delayMsOf(this.#ends[end], this.#ends[end + 1], end / 2);
      delaysMs[this.#arcs[end]] = delayMs;
      delaysMs[this.#arcs[end + 1]] = delayMs;
    }
    return delaysMs;
  }
}
