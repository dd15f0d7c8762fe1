import { MAIN_CHORD } from '../overlay/calls.ts';
import type { SatelliteHost } from '../overlay/satellite-host.ts';
import type { OpenPass } from './sky.ts';

export interface FingerSearch {
  readonly pass: OpenPass | null;
  /** The satellites whose tables were read after the first, in order. */
  readonly asked: readonly number[];
}

/** The dissertation's rule: the first candidate in a satellite's fingers, or its successor's, … */
export function searchFingers(
  candidates: readonly OpenPass[],
  departing: number,
  satellites: ReadonlyMap<number, SatelliteHost>,
): FingerSearch {
  const byAddress = new Map(candidates.map((pass) => [String(pass.satelliteId), pass]));
  const visited = new Set<number>();
  let pass: OpenPass | null = null;

  for (let at = departing; pass === null && !visited.has(at); ) {
    const tables = satellites.get(at)?.node.members.get(MAIN_CHORD)?.tables;
    if (!tables?.successor) break;
    visited.add(at);
    const finger = tables.fingers.distinct.find(({ peer }) => byAddress.has(peer.address));
    pass = (finger && byAddress.get(finger.peer.address)) ?? null;
    at = Number(tables.successor.address);
  }
  return { pass, asked: [...visited].slice(1) };
}
