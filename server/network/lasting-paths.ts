import { LIGHT_KM_PER_MS } from '../common/light.ts';
import { Compass } from './compass.ts';
import type { Failures } from './failures.ts';
import { Snapshot } from './line-of-sight.ts';
import type { Links } from './link-draft.ts';
import { LinkGraph } from './link-graph.ts';
import type { Chain, PathSearch } from './path-search.ts';

/** Space is cut into this many slices along each axis, as a power of two. */
const SLICE_BITS = 6;

/** Paths that were found earlier, by their two ends. They hold until the failures change. */
export interface KnownChains {
  readonly failuresVersion: number;
  readonly chains: Map<number, Chain>;
}

/**
 * The paths that are shortest on average over a period, by the links that last it. Inside, satellites
 * go by their seat in an order that keeps neighbours together: searches wait mostly for memory.
 */
export class LastingPaths {
  readonly #failures: Failures;
  readonly #search: PathSearch;
  readonly #satelliteIn: Int32Array;
  readonly #seatOf: Int32Array;
  readonly #graph: LinkGraph;
  readonly #compass: Compass;
  readonly #faultlessMs: Float64Array;

  // As of this version of the failures.
  #version = Number.NaN;
  readonly #delaysMs: Float64Array;
  #chains = new Map<number, Chain>();

  constructor(links: Links, processingMs: number, failures: Failures, search: PathSearch) {
    const { ends, meanLengthsKm, middleTemeKm } = links;
    const middle = new Snapshot(middleTemeKm.length / 3, middleTemeKm);
    this.#failures = failures;
    this.#search = search;

    this.#satelliteIn = zOrder(middle);
    this.#seatOf = inverseOf(this.#satelliteIn);
    this.#graph = new LinkGraph(middle.count, renumbered(ends, this.#seatOf));
    this.#faultlessMs = this.#graph.weigh(
      (_a, _b, link) => meanLengthsKm[link] / LIGHT_KM_PER_MS + processingMs,
    );
    this.#compass = new Compass(
      this.#graph,
      this.#faultlessMs,
      middle.reordered(this.#satelliteIn),
    );
    this.#delaysMs = new Float64Array(this.#faultlessMs.length);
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

    const pair = source * this.#graph.count + target;
    const known = this.#chains.get(pair);
    if (known !== undefined) return known;

    const [from, to] = [this.#seatOf[source], this.#seatOf[target]];
    const seats = this.#search.chain(this.#graph, this.#delaysMs, from, to, this.#compass);
    const chain = seats?.map((seat) => this.#satelliteIn[seat]) ?? null;
    this.#chains.set(pair, chain);
    return chain;
  }

  #heedFailures(): void {
    this.#version = this.#failures.version;
    this.#delaysMs.set(this.#faultlessMs);
    this.#failures.closeLinks(this.#graph, this.#delaysMs, (satellite) => this.#seatOf[satellite]);
    this.#chains.clear();
  }
}

function renumbered(satellites: Int32Array, seatOf: Int32Array): Int32Array {
  const seats = new Int32Array(satellites.length);
  for (let at = 0; at < seats.length; at++) seats[at] = seatOf[satellites[at]];
  return seats;
}

function inverseOf(order: Int32Array): Int32Array {
  const inverse = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) inverse[order[place]] = place;
  return inverse;
}

/** The satellites along Morton's curve through their directions from the Earth's centre. */
function zOrder(snapshot: Snapshot): Int32Array {
  const { count, temeKm } = snapshot;
  const keys = new Float64Array(count);
  for (let satellite = 0; satellite < count; satellite++) {
    const radiusKm = snapshot.radiusKm(satellite) || 1;
    let code = 0;
    for (let axis = 0; axis < 3; axis++) {
      const slice = (1 + temeKm[3 * satellite + axis] / radiusKm) * 2 ** (SLICE_BITS - 1);
      for (let bit = 0; bit < SLICE_BITS; bit++) code |= ((slice >> bit) & 1) << (3 * bit + axis);
    }
    keys[satellite] = code * count + satellite;
  }
  return new Int32Array(keys.sort().map((key) => key % count));
}
