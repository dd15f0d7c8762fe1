import { LIGHT_KM_PER_MS } from '../common/light.ts';
import type { Random } from '../common/random.ts';
import { temeToEcefKm } from '../orbit/frames.ts';
import type { GroundStation } from './ground-station.ts';
import type { LaserMesh } from './laser-mesh.ts';
import { distanceKm } from './line-of-sight.ts';
import type { LocalNetwork } from './local-network.ts';
import type { Simulator } from './simulator.ts';
import type { Medium, Path } from './transport.ts';

/** Light in glass. */
const FIBRE_KM_PER_MS = (2 / 3) * LIGHT_KM_PER_MS;
const MEAN_EARTH_RADIUS_KM = 6371;

/** A satellite's id, or the station of a gateway's site. */
export type Place = number | GroundStation;

export interface UnderlaySettings {
  readonly processingMs: number;
  readonly groundHopMs: number;
}

/** Messages that arrived, without their acknowledgements and repeats. */
export interface MessageLoad {
  sent: number;
  received: number;
  relayed: number;
}

interface Berth {
  readonly place: Place;
  /** Without what a satellite relays between lasers, which the mesh counts. */
  readonly load: MessageLoad;
}

export interface DirectPath {
  readonly roundTripMs: number;
  /** Every satellite on it, in order. */
  readonly via: readonly number[];
}

/** The physical network under the rings: ground lines, radio links to the sky, and lasers. */
export class Underlay<Message> implements Medium<Message> {
  /** The chance that any one transmission is lost. */
  lossShare = 0;
  /** Whether a gateway is switched on, which matters for one that has its site's only radio. */
  isOn: (address: string) => boolean = () => true;
  readonly mesh: LaserMesh;
  readonly #localNetworks = new Map<GroundStation, LocalNetwork<Message>>();
  readonly #loads = new Map<Place, MessageLoad>();
  readonly #berths = new Map<string, Berth>();
  readonly #simulator: Simulator;
  readonly #settings: UnderlaySettings;
  readonly #random: Random;

  constructor(simulator: Simulator, mesh: LaserMesh, settings: UnderlaySettings, random: Random) {
    this.mesh = mesh;
    this.#simulator = simulator;
    this.#settings = settings;
    this.#random = random;
  }

  place(address: string, place: Place): void {
    this.#berths.set(address, { place, load: this.#loadAt(place) });
  }

  equip(station: GroundStation, network: LocalNetwork<Message>): void {
    this.#localNetworks.set(station, network);
  }

  loses(): boolean {
    return this.lossShare > 0 && this.#random.fraction() < this.lossShare;
  }

  path(from: string, to: string, message: Message | null): Path | null {
    const start = this.#berthOf(from).place;
    const end = this.#berthOf(to).place;
    if (start === end && typeof start !== 'number') return this.#atSite(start, from, to, message);

    const outside = this.#between(start, end);
    const [exit, entry] = [uplinkAt(start), uplinkAt(end)];
    if (!outside || (exit === null && entry === null)) return outside;

    const leavingMs = this.#uplinkLegMs(start, from, exit ?? from, message);
    if (leavingMs === null) return null;
    const enteringMs = this.#uplinkLegMs(end, entry ?? to, to, message);
    if (enteringMs === null) return null;
    return { ...outside, delayMs: leavingMs + outside.delayMs + enteringMs };
  }

  carried(from: string, to: string, path: Path): void {
    this.#berthOf(from).load.sent++;
    this.#berthOf(to).load.received++;
    path.countRelays?.();
  }

  loadOf(satelliteId: number): MessageLoad {
    const load = this.#loadAt(satelliteId);
    return { ...load, relayed: load.relayed + this.mesh.relayedBy(satelliteId) };
  }

  /** As the crow flies between two satellites; zero if either is on the ground. */
  separationKm(from: string, to: string): number {
    const a = this.#berthOf(from).place;
    const b = this.#berthOf(to).place;
    if (typeof a !== 'number' || typeof b !== 'number') return 0;
    return this.mesh.separationKm(a, b, this.#simulator.nowMs);
  }

  /** The shortest path between two sites through these two satellites. */
  directPath(from: GroundStation, up: number, down: number, to: GroundStation): DirectPath | null {
    const legs = [this.#between(from, up), this.#between(up, down), this.#between(down, to)];
    const [first, middle, last] = legs;
    if (!first || !middle || !last) return null;

    const inTheSky = up === down ? [up] : [up, ...middle.via(), down];
    return {
      roundTripMs: 2 * (first.delayMs + middle.delayMs + last.delayMs),
      via: [...first.via(), ...inTheSky, ...last.via()],
    };
  }

  #atSite(site: GroundStation, from: string, to: string, message: Message | null): Path | null {
    const network = this.#localNetworks.get(site);
    return network ? network.path(from, to, message) : direct(this.#settings.groundHopMs);
  }

  /** To or from the gateway that has a site's only radio. Null if there is no way through. */
  #uplinkLegMs(place: Place, from: string, to: string, message: Message | null): number | null {
    if (typeof place === 'number' || place.uplink === null) return 0;
    if (!this.isOn(place.uplink)) return null;
    return from === to ? 0 : (this.#atSite(place, from, to, message)?.delayMs ?? null);
  }

  #between(from: Place, to: Place): Path | null {
    if (typeof from !== 'number') return this.#fromGround(from, to);
    if (typeof to === 'number') return this.mesh.path(from, to, this.#simulator.nowMs);

    // A satellite knows the way down to a site only if it serves it, or has just handed it on.
    const linked = this.#radio(to, from);
    if (linked) return linked;
    for (const station of [to, ...to.wired]) {
      const heir = station.heirOf(from, this.#simulator.nowMs);
      if (heir !== null) return this.#through(from, heir, to);
    }
    return null;
  }

  #fromGround(from: GroundStation, to: Place): Path | null {
    if (typeof to === 'number') return this.#radio(from, to) ?? this.#upwards(from, to);
    if (to === from || from.wired.includes(to)) return direct(this.#groundMs(from, to));
    return this.#upwards(from, to);
  }

  /** Whatever a site has no link for goes to its serving satellite, or to that of a wired site. */
  #upwards(from: GroundStation, to: Place): Path | null {
    for (const { serving } of [from, ...from.wired]) {
      const path =
        serving !== null && this.#radio(from, serving) && this.#through(from, serving, to);
      if (path) return path;
    }
    return null;
  }

  #through(from: Place, satelliteId: number, to: Place): Path | null {
    const first = this.#between(from, satelliteId);
    const second = first && this.#between(satelliteId, to);
    if (!first || !second) return null;
    return {
      delayMs: first.delayMs + second.delayMs,
      via: () => [...first.via(), satelliteId, ...second.via()],
      countRelays: (): void => {
        first.countRelays?.();
        this.#loadAt(satelliteId).relayed++;
        second.countRelays?.();
      },
    };
  }

  /** Either way between a site and a satellite that it, or a site wired to it, is linked to. */
  #radio(site: GroundStation, satelliteId: number): Path | null {
    const hears = (station: GroundStation): boolean =>
      !station.blocked && station.isLinkedTo(satelliteId);
    const station = hears(site) ? site : site.wired.find(hears);
    if (!station || !this.mesh.isUp(satelliteId)) return null;

    const { nowMs } = this.#simulator;
    const satelliteKm = temeToEcefKm(this.mesh.temeKmAt(satelliteId, nowMs), nowMs);
    const radioMs = distanceKm(station.positionKm, satelliteKm) / LIGHT_KM_PER_MS;
    const groundMs = station === site ? 0 : this.#groundMs(site, station);
    return direct(groundMs + radioMs + this.#settings.processingMs);
  }

  #groundMs(from: GroundStation, to: GroundStation): number {
    const halfChord = distanceKm(from.positionKm, to.positionKm) / (2 * MEAN_EARTH_RADIUS_KM);
    const arcKm = 2 * MEAN_EARTH_RADIUS_KM * Math.asin(Math.min(1, halfChord));
    return this.#settings.groundHopMs + arcKm / FIBRE_KM_PER_MS;
  }

  #berthOf(address: string): Berth {
    const berth = this.#berths.get(address);
    if (!berth) throw new Error(`${address} is not on the network`);
    return berth;
  }

  #loadAt(place: Place): MessageLoad {
    let load = this.#loads.get(place);
    if (!load) {
      load = { sent: 0, received: 0, relayed: 0 };
      this.#loads.set(place, load);
    }
    return load;
  }
}

function uplinkAt(place: Place): string | null {
  return typeof place === 'number' ? null : place.uplink;
}

function direct(delayMs: number): Path {
  return { delayMs, via: noRelays };
}

function noRelays(): number[] {
  return [];
}
