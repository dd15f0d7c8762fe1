import { temeToEcefKm } from '../orbit/frames.ts';
import type { GroundStation } from './ground-station.ts';
import type { LaserMesh } from './laser-mesh.ts';
import { distanceKm, LIGHT_KM_PER_MS } from './line-of-sight.ts';
import type { Simulator } from './simulator.ts';
import type { Medium, Path } from './transport.ts';

/** A satellite's id, or the station of a gateway's site. */
export type Place = number | GroundStation;

export interface UnderlaySettings {
  readonly processingMs: number;
  readonly groundHopMs: number;
}

/** The physical network under the rings: ground links, radio links to the sky, and lasers. */
export class Underlay implements Medium {
  readonly #places = new Map<string, Place>();
  readonly #simulator: Simulator;
  readonly #mesh: LaserMesh;
  readonly #settings: UnderlaySettings;

  constructor(simulator: Simulator, mesh: LaserMesh, settings: UnderlaySettings) {
    this.#simulator = simulator;
    this.#mesh = mesh;
    this.#settings = settings;
  }

  place(address: string, place: Place): void {
    this.#places.set(address, place);
  }

  loses(): boolean {
    return false;
  }

  path(from: string, to: string): Path | null {
    return this.#between(this.#placeOf(from), this.#placeOf(to));
  }

  /** As the crow flies between two satellites; zero if either is on the ground. */
  separationKm(from: string, to: string): number {
    const [a, b] = [this.#placeOf(from), this.#placeOf(to)];
    if (typeof a !== 'number' || typeof b !== 'number') return 0;
    const { nowMs } = this.#simulator;
    return distanceKm(this.#mesh.temeKmAt(a, nowMs), this.#mesh.temeKmAt(b, nowMs));
  }

  /** The shortest round trip between two sites through their serving satellites. */
  directRoundTripMs(from: GroundStation, to: GroundStation): number | null {
    if (from === to || from.serving === null || to.serving === null) return null;
    const across = this.#mesh.path(from.serving, to.serving, this.#simulator.nowMs);
    if (!across) return null;
    return 2 * (this.#radioMs(from, from.serving) + across.delayMs + this.#radioMs(to, to.serving));
  }

  #between(from: Place, to: Place): Path | null {
    if (typeof from !== 'number') return this.#fromGround(from, to);
    if (typeof to === 'number') return this.#mesh.path(from, to, this.#simulator.nowMs);
    if (to.isLinkedTo(from)) return direct(this.#radioMs(to, from));

    // A satellite knows the way down to a site only if it serves it, or has just handed it on.
    const heir = to.heirOf(from, this.#simulator.nowMs);
    return heir === null ? null : this.#through(from, heir, to);
  }

  #fromGround(from: GroundStation, to: Place): Path | null {
    if (to === from) return direct(this.#settings.groundHopMs);
    if (typeof to === 'number' && from.isLinkedTo(to)) return direct(this.#radioMs(from, to));
    return from.serving === null ? null : this.#through(from, from.serving, to);
  }

  #through(from: Place, satelliteId: number, to: Place): Path | null {
    const first = this.#between(from, satelliteId);
    const second = first && this.#between(satelliteId, to);
    if (!first || !second) return null;
    return {
      delayMs: first.delayMs + second.delayMs,
      via: () => [...first.via(), satelliteId, ...second.via()],
    };
  }

  #radioMs(station: GroundStation, satelliteId: number): number {
    const { nowMs } = this.#simulator;
    const satelliteKm = temeToEcefKm(this.#mesh.temeKmAt(satelliteId, nowMs), nowMs);
    const rangeKm = distanceKm(station.positionKm, satelliteKm);
    return rangeKm / LIGHT_KM_PER_MS + this.#settings.processingMs;
  }

  #placeOf(address: string): Place {
    const place = this.#places.get(address);
    if (place === undefined) throw new Error(`${address} is not on the network`);
    return place;
  }
}

function direct(delayMs: number): Path {
  return { delayMs, via: noRelays };
}

function noRelays(): number[] {
  return [];
}
