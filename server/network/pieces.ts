/** Which satellites are joined to which, as links are added: a union-find. */
export class Pieces {
  readonly #parents: Int32Array;
  readonly #sizes: Int32Array;

  constructor(count: number) {
    this.#parents = new Int32Array(count);
    for (let satellite = 0; satellite < count; satellite++) this.#parents[satellite] = satellite;
    this.#sizes = new Int32Array(count).fill(1);
  }

  /** A piece goes by the index of one of its satellites. */
  of(satellite: number): number {
    const parents = this.#parents;
    let at = satellite;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  areJoined(a: number, b: number): boolean {
    return this.of(a) === this.of(b);
  }

  join(a: number, b: number): void {
    const first = this.of(a);
    const second = this.of(b);
    if (first === second) return;

    const larger = this.#sizes[first] < this.#sizes[second] ? second : first;
    this.#sizes[larger] = this.#sizes[first] + this.#sizes[second];
    this.#parents[first] = larger;
    this.#parents[second] = larger;
  }

  /** The largest piece that holds any of these satellites. */
  largestOf(satellites: readonly number[]): number | null {
    let largest: number | null = null;
    for (const satellite of satellites) {
      const piece = this.of(satellite);
      if (largest === null || this.#sizes[piece] > this.#sizes[largest]) largest = piece;
    }
    return largest;
  }
}
