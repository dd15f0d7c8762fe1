// Hands out task numbers to several threads through shared memory, so that none waits for another.

const NEXT = 0;
const LIMIT = 1;

export class TaskCounter {
  readonly memory: SharedArrayBuffer;
  readonly #cells: Int32Array;

  constructor(memory: SharedArrayBuffer = new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)) {
    this.memory = memory;
    this.#cells = new Int32Array(memory);
  }

  /** Lets the tasks below this number be claimed. The limit keeps results from piling up. */
  allow(limit: number): void {
    Atomics.store(this.#cells, LIMIT, limit);
    Atomics.notify(this.#cells, LIMIT);
  }

  /** Null if every allowed task has been claimed. */
  claim(): number | null {
    for (;;) {
      const next = Atomics.load(this.#cells, NEXT);
      if (next >= Atomics.load(this.#cells, LIMIT)) return null;
      if (Atomics.compareExchange(this.#cells, NEXT, next, next + 1) === next) return next;
    }
  }

  /** Blocks the thread until there is a task, which may be never. */
  awaitClaim(): number {
    for (;;) {
      const limit = Atomics.load(this.#cells, LIMIT);
      const task = this.claim();
      if (task !== null) return task;
      Atomics.wait(this.#cells, LIMIT, limit);
    }
  }
}
