import { LIGHT_KM_PER_MS } from '../common/light.ts';
import { HOUR_MS } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { TemeKm } from '../orbit/frames.ts';
import { Orbit } from '../orbit/orbit.ts';
import { type FailureState, Failures } from './failures.ts';
import { type Formation, formationAt } from './formation.ts';
import type { KeptPlans } from './kept-plans.ts';
import { LinkDraft, type Links, periodStartMs } from './link-draft.ts';
import { planLinks } from './link-plan.ts';
import type { OpenLinks } from './open-links.ts';
import { PathSearch } from './path-search.ts';
import { Positions } from './positions.ts';
import { type MeshSettings, type Preparation, Router } from './router.ts';
import type { Path } from './transport.ts';

/** Satellites take days to change their plane or their place in it. */
const REGROUP_EVERY_MS = 6 * HOUR_MS;

/** Two satellites' ids. */
export type Pair = readonly [number, number];

/** The satellites' laser links, and the paths over them. No answer depends on earlier questions. */
export class LaserMesh {
  readonly #sets: readonly ElementSet[];
  readonly #settings: MeshSettings;
  readonly #keptPlans: KeptPlans | undefined;
  readonly #ids: readonly number[];
  readonly #indexOf: ReadonlyMap<number, number>;
  readonly #positions: Positions;
  readonly #search: PathSearch;
  /** By satellite index, the messages that it has passed on. */
  readonly #relayed: Float64Array;
  readonly #failures = new Failures();
  #grouping: { fromMs: number; formation: Formation } | null = null;
  #period: { fromMs: number; router: Router } | null = null;

  constructor(sets: readonly ElementSet[], settings: MeshSettings, keptPlans?: KeptPlans) {
    this.#keptPlans = keptPlans;
    this.#sets = sets;
    this.#settings = settings;
    this.#ids = sets.map(({ id }) => id);
    this.#indexOf = new Map(sets.map(({ id }, index) => [id, index]));
    this.#positions = new Positions(sets.map((set) => new Orbit(set)));
    this.#search = new PathSearch(sets.length);
    this.#relayed = new Float64Array(sets.length);
  }

  /** For a copy of this mesh on another thread. */
  get failures(): FailureState {
    return this.#failures.state;
  }

  set failures(state: FailureState) {
    this.#failures.state = state;
  }

  /** Plans the period that starts at this time, and finds paths that are likely to be asked for. */
  prepare(fromMs: number, pairs: Iterable<Pair>): Preparation {
    return this.#routerAt(fromMs).prepare(this.#indexesOf(pairs));
  }

  /** Takes over what a copy of this mesh has prepared. It changes no answer. */
  adopt(fromMs: number, preparation: Preparation): void {
    this.#positions.learn(preparation.knots);
    this.#enter(fromMs, preparation.links).learn(preparation);
  }

  /** The Earth's centre for a satellite that has decayed. */
  temeKmAt(satelliteId: number, timeMs: number): TemeKm {
    return this.#positions.temeKmAt(this.#index(satelliteId), timeMs);
  }

  /** As the crow flies. */
  separationKm(firstId: number, secondId: number, timeMs: number): number {
    return this.#positions.lengthKmAt([this.#index(firstId), this.#index(secondId)], timeMs);
  }

  /** The messages that it has passed from one laser to another. */
  relayedBy(satelliteId: number): number {
    return this.#relayed[this.#index(satelliteId)];
  }

  /** A satellite that is down relays nothing. Lasers are not pointed round it. */
  setSatelliteUp(satelliteId: number, up: boolean): void {
    this.#failures.setSatelliteUp(this.#index(satelliteId), up);
  }

  isUp(satelliteId: number): boolean {
    return this.#failures.isUp(this.#index(satelliteId));
  }

  setLinkUp(firstId: number, secondId: number, up: boolean): void {
    this.#failures.setLinkUp(this.#index(firstId), this.#index(secondId), up);
  }

  isLinkUp(firstId: number, secondId: number): boolean {
    return this.#failures.isLinkUp(this.#index(firstId), this.#index(secondId));
  }

  /**
   * The links that geometry allows, whether or not they are up, each with the lower id first.
   * @param satelliteId Null for those of all satellites.
   */
  linksAt(timeMs: number, satelliteId: number | null): OpenLinks {
    const satellite = satelliteId === null ? null : this.#index(satelliteId);
    const { pairs, untilMs } = this.#routerAt(timeMs).linksAt(timeMs, satellite);
    const pairOf = (ends: Pair): Pair => {
      const [a, b] = this.#idsOf(ends);
      return a < b ? [a, b] : [b, a];
    };
    return { pairs: pairs.map(pairOf), untilMs };
  }

  /** The satellites that this one's lasers reach, whether or not they or the links are up. */
  neighboursOf(satelliteId: number, timeMs: number): number[] {
    return this.#idsOf(this.#routerAt(timeMs).neighboursOf(this.#index(satelliteId), timeMs));
  }

  /** The ids of the working satellites in groups that can all reach one another, the largest first. */
  groups(timeMs: number): number[][] {
    const groups = this.#routerAt(timeMs).groups(timeMs);
    return groups.map((group) => this.#idsOf(group));
  }

  largestGroup(timeMs: number): Set<number> {
    return new Set(this.groups(timeMs)[0]);
  }

  /** Null if no chain of links joins the two. */
  path(fromId: number, toId: number, timeMs: number): Path | null {
    const chain = this.#routerAt(timeMs).chain(this.#index(fromId), this.#index(toId), timeMs);
    if (!chain) return null;

    const lightMs = this.#positions.lengthKmAt(chain, timeMs) / LIGHT_KM_PER_MS;
    return {
      delayMs: lightMs + (chain.length - 1) * this.#settings.processingMs,
      via: () => this.#idsOf(chain.slice(1, -1)),
      countRelays: (): void => {
        for (let place = 1; place < chain.length - 1; place++) this.#relayed[chain[place]]++;
      },
    };
  }

  #routerAt(timeMs: number): Router {
    const fromMs = periodStartMs(timeMs);
    if (this.#period?.fromMs === fromMs) return this.#period.router;

    const plan = (): Links => {
      const draft = new LinkDraft(this.#positions, fromMs, this.#settings.laserRangeKm);
      return planLinks(this.#formationAt(fromMs), draft);
    };
    return this.#enter(fromMs, this.#keptPlans?.at(fromMs, plan) ?? plan());
  }

  #enter(fromMs: number, links: Links): Router {
    const router = new Router(links, {
      settings: this.#settings,
      positions: this.#positions,
      failures: this.#failures,
      search: this.#search,
    });
    this.#period = { fromMs, router };
    return router;
  }

  #formationAt(timeMs: number): Formation {
    const fromMs = Math.floor(timeMs / REGROUP_EVERY_MS) * REGROUP_EVERY_MS;
    if (this.#grouping?.fromMs !== fromMs) {
      this.#grouping = { fromMs, formation: formationAt(this.#sets, fromMs) };
    }
    return this.#grouping.formation;
  }

  #index(satelliteId: number): number {
    const index = this.#indexOf.get(satelliteId);
    if (index === undefined) throw new Error(`satellite ${satelliteId} is not in the mesh`);
    return index;
  }

  *#indexesOf(pairs: Iterable<Pair>): Generator<Pair> {
    for (const [firstId, secondId] of pairs) yield [this.#index(firstId), this.#index(secondId)];
  }

  #idsOf(satellites: readonly number[]): number[] {
    return satellites.map((satellite) => this.#ids[satellite]);
  }
}
