import { type Arcs, closeLink, isolate } from './arcs.ts';

/** As plain data, which can cross to another thread. */
export interface FailureState {
  readonly version: number;
  readonly satellites: ReadonlySet<number>;
  readonly links: ReadonlyMap<string, readonly [number, number]>;
}

/** The same whichever end comes first. */
export function linkName(a: number, b: number): string {
  return `${Math.min(a, b)} ${Math.max(a, b)}`;
}

/** The satellites and links that are down, by satellite index. */
export class Failures {
  /** Goes up with every change, so that what was worked out before it can be dropped. */
  version = 0;
  #satellites = new Set<number>();
  #links = new Map<string, readonly [number, number]>();

  get state(): FailureState {
    return { version: this.version, satellites: this.#satellites, links: this.#links };
  }

  set state({ version, satellites, links }: FailureState) {
    this.version = version;
    this.#satellites = new Set(satellites);
    this.#links = new Map(links);
  }

  isUp(satellite: number): boolean {
    return !this.#satellites.has(satellite);
  }

  isLinkUp(a: number, b: number): boolean {
    return this.#links.size === 0 || !this.#links.has(linkName(a, b));
  }

  setSatelliteUp(satellite: number, up: boolean): void {
    if (up) this.#satellites.delete(satellite);
    else this.#satellites.add(satellite);
    this.version++;
  }

  setLinkUp(a: number, b: number, up: boolean): void {
    const name = linkName(a, b);
    if (up) this.#links.delete(name);
    else this.#links.set(name, [a, b]);
    this.version++;
  }

  /**
   * Closes, in the delays given, every link that is down or ends at a satellite that is.
   * @param indexOf For a graph that is renumbered.
   */
  closeLinks(
    arcs: Arcs,
    delaysMs: Float64Array,
    indexOf = (satellite: number): number => satellite,
  ): void {
    for (const [a, b] of this.#links.values()) closeLink(arcs, indexOf(a), indexOf(b), delaysMs);
    for (const satellite of this.#satellites) isolate(arcs, indexOf(satellite), delaysMs);
  }
}
