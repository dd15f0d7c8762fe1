import type { Port } from './port.ts';

/** Questions that await an answer. Each is settled exactly once: by it, or by null after a time. */
export class Pending<Result> {
  readonly #callbacks = new Map<number, (result: Result | null) => void>();
  readonly #port: Port;

  constructor(port: Port) {
    this.#port = port;
  }

  /** @returns The id for the answer to quote. It is never used again, even after a restart. */
  open(timeoutMs: number, done: (result: Result | null) => void): number {
    const id = this.#port.stamp();
    this.#callbacks.set(id, done);
    this.#port.after(timeoutMs, () => this.settle(id, null));
    return id;
  }

  settle(id: number, result: Result | null): void {
    const done = this.#callbacks.get(id);
    this.#callbacks.delete(id);
    done?.(result);
  }

  /** Settles them all with null. */
  abandon(): void {
    for (const id of [...this.#callbacks.keys()]) this.settle(id, null);
  }
}
