import type { Links } from './link-draft.ts';

const MOST_BYTES = 256 * 2 ** 20;

/** Link plans by the start of their period, for meshes of the same satellites and range. */
export class KeptPlans {
  readonly #plans = new Map<number, Links>();
  #bytes = 0;

  /** Once it is full it keeps what it has: every run goes through the periods in the same order. */
  at(fromMs: number, plan: () => Links): Links {
    const known = this.#plans.get(fromMs);
    if (known) return known;

    const links = plan();
    if (this.#bytes < MOST_BYTES) this.#plans.set(fromMs, links);
    this.#bytes +=
      links.ends.byteLength + links.meanLengthsKm.byteLength + links.middleTemeKm.byteLength;
    return links;
  }
}
