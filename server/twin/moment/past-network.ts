import { LaserMesh, type Pair } from '../../network/laser-mesh.ts';
import { NETWORK, NETWORK_SHELF, ONLY } from '../journal/format.ts';
import type { Fields } from './open-volume.ts';
import type { Past } from './past.ts';

export interface Lasers {
  /** When they may next change. */
  readonly untilMs: number;
  readonly working: Pair[];
  readonly down: Pair[];
}

/** A finished run's laser mesh, which can be set to its failures of any time. */
export class PastNetwork {
  readonly mesh: LaserMesh;
  readonly #past: Past;
  #failedSatellites = new Set<number>();
  #failedLinks = new Map<string, Pair>();

  constructor(past: Past) {
    this.#past = past;
    this.mesh = new LaserMesh(past.input.elementSets, past.input.scenario.network);
  }

  /** Only what differs is changed, so that the mesh keeps the paths that it has found. */
  moveTo(timeMs: number): void {
    const { mesh } = this;
    const satellites = new Set(this.#fieldsAt(NETWORK.satellites, timeMs).numbers());
    for (const id of satellites) if (mesh.isUp(id)) mesh.setSatelliteUp(id, false);
    for (const id of this.#failedSatellites) if (!satellites.has(id)) mesh.setSatelliteUp(id, true);
    this.#failedSatellites = satellites;

    const fields = this.#fieldsAt(NETWORK.links, timeMs);
    const links = new Map<string, Pair>();
    for (const name of fields.names()) {
      const ends = fields.get<Pair>(name);
      if (ends) links.set(name, ends);
    }
    for (const ends of links.values()) if (mesh.isLinkUp(...ends)) mesh.setLinkUp(...ends, false);
    for (const [name, ends] of this.#failedLinks)
      if (!links.has(name)) mesh.setLinkUp(...ends, true);
    this.#failedLinks = links;
  }

  lossShareAt(timeMs: number): number {
    return this.#fieldsAt(NETWORK.loss, timeMs).get<number>(ONLY) ?? 0;
  }

  nextChangeMs(timeMs: number): number {
    const changesMs = Object.values(NETWORK).map((subject) =>
      this.#past.archive.nextChange(NETWORK_SHELF, subject, timeMs),
    );
    return Math.min(...changesMs);
  }

  /** @param satelliteId Null for those of all satellites. */
  lasersAt(timeMs: number, satelliteId: number | null): Lasers {
    const { mesh } = this;
    this.moveTo(timeMs);
    const { pairs, untilMs } = mesh.linksAt(timeMs, satelliteId);
    const works = ([a, b]: Pair): boolean => mesh.isUp(a) && mesh.isUp(b) && mesh.isLinkUp(a, b);

    return {
      untilMs: Math.min(untilMs, this.nextChangeMs(timeMs)),
      working: pairs.filter(works),
      down: pairs.filter((pair) => !works(pair)),
    };
  }

  #fieldsAt(subject: number, timeMs: number): Fields {
    return this.#past.archive.fieldsAt(NETWORK_SHELF, subject, timeMs);
  }
}
