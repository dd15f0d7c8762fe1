/** Counts the faults on each thing, so that it recovers only when the last of them ends. */
export class Holds<Thing> {
  readonly #counts = new Map<Thing, number>();

  /** @returns Whether the thing was working until now. */
  take(thing: Thing): boolean {
    const count = this.#counts.get(thing) ?? 0;
    this.#counts.set(thing, count + 1);
    return count === 0;
  }

  /** @returns Whether the thing works from now on. */
  release(thing: Thing): boolean {
    const count = (this.#counts.get(thing) ?? 0) - 1;
    this.#counts.set(thing, count);
    return count === 0;
  }
}
