// How a sub-chord reaches the sky: by its own satellite, by a merge, or through shared gateways.
import type { Address } from '../../chord/ring.ts';
import { partnersOf } from '../layout.ts';
import type { Leg } from '../overlay/calls.ts';
import type { SubChord } from '../sub-chord.ts';

export interface Way {
  readonly satelliteId: number;
  /** From a gateway to that satellite, and from the satellite to a node of the sub-chord. */
  readonly up: readonly Leg[];
  readonly down: readonly Leg[];
  /** The sub-chord whose site hears the satellite: this one, unless it is relayed. */
  readonly heardAt: SubChord;
}

export function ownWay(subChord: SubChord, satelliteId: number): Way {
  const up = [{ ring: subChord.name, to: String(satelliteId) }];
  return { satelliteId, up, down: [], heardAt: subChord };
}

/** @param door One of the guest's gateways, which are on both rings. */
export function mergedWay(
  guest: SubChord,
  host: SubChord,
  satelliteId: number,
  door: Address,
): Way {
  const down = [{ ring: host.name, to: door }];
  return { ...ownWay(host, satelliteId), down, heardAt: guest };
}

export interface RelaySearch {
  readonly subChords: readonly SubChord[];
  directWayOf(subChord: SubChord): Way | null;
  isBelievedUp(gateway: Address): boolean;
}

/** Through the fewest rings to a sub-chord that hears a satellite. */
export function relayedWay(from: SubChord, search: RelaySearch): Way | null {
  const reached = new Map<SubChord, Pick<Way, 'up' | 'down'>>([[from, { up: [], down: [] }]]);

  for (const [subChord, { up, down }] of reached) {
    const rest = search.directWayOf(subChord);
    if (rest) return { ...rest, up: [...up, ...rest.up], down: [...rest.down, ...down] };

    for (const partner of partnersOf(subChord, search.subChords)) {
      const shared = sharedGateways(subChord, partner).find(search.isBelievedUp);
      if (shared === undefined || reached.has(partner)) continue;
      reached.set(partner, {
        up: [...up, { ring: subChord.name, to: shared }],
        down: [{ ring: partner.name, to: shared }, ...down],
      });
    }
  }
  return null;
}

export function sameWay(a: Way | null, b: Way | null): boolean {
  const describe = (way: Way | null): string => JSON.stringify(way && [way.up, way.down]);
  return describe(a) === describe(b);
}

function sharedGateways(a: SubChord, b: SubChord): Address[] {
  const onB = new Set(b.ring.roster.map(({ address }) => address));
  return a.ring.roster.map(({ address }) => address).filter((address) => onB.has(address));
}
