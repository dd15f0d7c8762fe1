export const EMPTY = -1;
/** Entries count from one, because zeros are the quickest to fill an array with. */
const NO_ENTRY = 0;

/**
 * A priority queue for whole-number ranks that seldom fall (Dial's). Every step takes constant time.
 * An item ranked below the last one taken comes out next.
 */
export class BucketQueue {
  /** The rank of the item last taken. */
  rank = 0;
  #highest = -1;
  /** Each bucket is a linked list of entries. */
  #firstIn = new Int32Array(1024);
  readonly #items: number[] = [NO_ENTRY];
  readonly #nextOf: number[] = [NO_ENTRY];
  #entries = 0;

  /** Empties the queue, for items of this rank and above. */
  restart(rank: number): void {
    this.#firstIn.fill(NO_ENTRY, this.rank, this.#highest + 1);
    this.rank = rank;
    this.#highest = -1;
    this.#entries = 0;
  }

  push(item: number, rank: number): void {
    const bucket = Math.max(rank, this.rank);
    if (bucket > this.#highest) this.#extendTo(bucket);

    const entry = ++this.#entries;
    this.#items[entry] = item;
    this.#nextOf[entry] = this.#firstIn[bucket];
    this.#firstIn[bucket] = entry;
  }

  /** An item of the lowest rank, or `EMPTY`. */
  pop(): number {
    const firstIn = this.#firstIn;
    let { rank } = this;
    while (rank <= this.#highest && firstIn[rank] === NO_ENTRY) rank++;
    if (rank > this.#highest) return EMPTY;

    const entry = firstIn[rank];
    firstIn[rank] = this.#nextOf[entry];
    this.rank = rank;
    return this.#items[entry];
  }

  #extendTo(bucket: number): void {
    this.#highest = bucket;
    if (bucket < this.#firstIn.length) return;

    const larger = new Int32Array(2 * bucket);
    larger.set(this.#firstIn);
    this.#firstIn = larger;
  }
}
