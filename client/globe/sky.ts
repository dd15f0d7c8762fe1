import type { SubChordDescription } from '../../server/api/stream/protocol.ts';
import type { Replay } from '../state/replay.ts';
import type { Run } from '../state/run.ts';
import { KM_M, positionOver } from './geodesy.ts';
import type { Vector } from './vector.ts';

export interface Site {
  readonly subChord: SubChordDescription;
  readonly position: Vector;
}

/** Where the satellites, the sites and the gateways are in the frame being drawn. */
export class Sky {
  /** x, y and z of each satellite, in the run's order; NaN once it has decayed. */
  readonly ecefKm: Float64Array;
  readonly sites = new Map<string, Site>();
  readonly run: Run;
  #shown: { replay: Replay; timeMs: number } | null = null;

  constructor(run: Run) {
    this.run = run;
    this.ecefKm = new Float64Array(3 * run.description.satellites.length).fill(Number.NaN);

    for (const subChord of run.description.subChords) {
      const site = { subChord, position: positionOver(subChord, subChord.heightM / KM_M) };
      this.sites.set(subChord.name, site);
    }
  }

  /** Returns whether anything has moved. */
  update(replay: Replay): boolean {
    if (replay === this.#shown?.replay && replay.timeMs === this.#shown.timeMs) return false;
    this.#shown = { replay, timeMs: replay.timeMs };
    replay.readPositions(this.ecefKm);
    return true;
  }

  /** Null for a gateway, and for a satellite that has decayed. */
  satellite(node: string | number | null): Vector | null {
    const index = node === null ? undefined : this.run.satelliteIndexOf(node);
    if (index === undefined || Number.isNaN(this.ecefKm[3 * index])) return null;
    const { ecefKm } = this;
    return { x: ecefKm[3 * index], y: ecefKm[3 * index + 1], z: ecefKm[3 * index + 2] };
  }

  /** A gateway's own site; undefined for a satellite. */
  siteOf(node: string | number): Site | undefined {
    const gateway = this.run.gatewayOf(node);
    return gateway && this.sites.get(gateway.site.name);
  }

  /** A satellite's position, or a gateway's site's. */
  node(node: string | number): Vector | null {
    return this.satellite(node) ?? this.siteOf(node)?.position ?? null;
  }
}
