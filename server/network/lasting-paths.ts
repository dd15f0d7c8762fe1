import type { Failures } from './failures.ts';
import type { Chain, PathSearch } from './path-search.ts';
import type { Seating } from './seating.ts';

/** Paths that were found earlier, by their two ends. They hold until the failures change. */
export interface KnownChains {
  readonly failuresVersion: number;
  readonly chains: Map<number, Chain>;
}

/** The paths that are shortest on average over a period, by the links that last it. */
export class LastingPaths {
  readonly seating: Seating;
  readonly #failures: Failures;
  readonly #search: PathSearch;

  // As of this version of the failures.
  #version = Number.NaN;
  #delaysMs: Float64Array;
  #chains = new Map<number, Chain>();

  constructor(seating: Seating, failures: Failures, search: PathSearch) {
    this.seating = seating;
    this.#failures = failures;
    this.#search = search;
    this.#delaysMs = seating.delaysMs;
  }

  get known(): KnownChains {
    return { failuresVersion: this.#version, chains: this.#chains };
  }

  learn({ failuresVersion, chains }: KnownChains): void {
    this.#heedFailures();
    if (failuresVersion === this.#version) this.#chains = chains;
  }

  chain(source: number, target: number): Chain {
    if (this.#version !== this.#failures.version) this.#heedFailures();

    const { arcs, compass, seatOf, satelliteIn } = this.seating;
    const pair = source * arcs.count + target;
    const known = this.#chains.get(pair);
    if (known !== undefined) return known;

    const seats = this.#search.chain(arcs, this.#delaysMs, seatOf[source], seatOf[target], compass);
    const chain = seats?.map((seat) => satelliteIn[seat]) ?? null;
    this.#chains.set(pair, chain);
    return chain;
  }

  #heedFailures(): void {
    const { arcs, delaysMs, seatOf } = this.seating;
    this.#version = this.#failures.version;
    this.#delaysMs = delaysMs.slice();
    this.#failures.closeLinks(arcs, this.#delaysMs, (satellite) => seatOf[satellite]);
    this.#chains.clear();
  }
}
