// The rings and sites that a scenario describes, before anything runs on them.
import { SHA1_SPACE } from '../chord/identifiers.ts';
import { type Address, inIdOrder, type Peer, type Ring, type RingName } from '../chord/ring.ts';
import { SECOND_MS } from '../common/time.ts';
import { GroundStation } from '../network/ground-station.ts';
import { gatewayAddress } from './names.ts';
import { MAIN_CHORD } from './overlay/calls.ts';
import type { Scenario } from './scenario.ts';
import type { SubChord } from './sub-chord.ts';
import { sensorsOf } from './traffic/sensors.ts';

export function rosterPeer(address: Address): Peer {
  return { address, id: SHA1_SPACE.hash(address), stores: true };
}

export function ringOf({ chord }: Scenario, name: RingName, roster: readonly Address[]): Ring {
  const { successors, replicas, proximityFingers, stabilizeEveryS } = chord;
  return {
    name,
    space: SHA1_SPACE,
    successors,
    replicas,
    proximity: proximityFingers && name === MAIN_CHORD,
    stabilizeEveryMs: stabilizeEveryS === undefined ? null : stabilizeEveryS * SECOND_MS,
    roster: inIdOrder(roster.map(rosterPeer)),
  };
}

export function layOutSubChords(scenario: Scenario): SubChord[] {
  const sensors = sensorsOf(scenario);
  const subChords = scenario.subChords.map((settings, index): SubChord => {
    const { name } = settings;
    const gateways = firstGateways(name, settings.gateways);
    const shared = scenario.subChords.flatMap((other) => {
      const sharing = other.sharesWith.find(({ subChord }) => subChord === name);
      return firstGateways(other.name, sharing?.gateways ?? 0);
    });
    return {
      name,
      settings,
      ring: ringOf(scenario, name, [...gateways, ...shared]),
      station: new GroundStation(settings),
      gateways,
      sensors: sensors[index],
      guests: new Set(),
      wayUp: null,
    };
  });

  for (const subChord of subChords) {
    subChord.station.wired = wiredTo(subChord, subChords).map(({ station }) => station);
  }
  return subChords;
}

/** Those with which this one has gateways in common. */
export function partnersOf(subChord: SubChord, all: readonly SubChord[]): SubChord[] {
  const shares = (from: SubChord, to: SubChord): boolean =>
    from.settings.sharesWith.some((sharing) => sharing.subChord === to.name);
  return all.filter((other) => shares(subChord, other) || shares(other, subChord));
}

/** Its partners, and theirs, and so on. */
export function wiredTo(subChord: SubChord, all: readonly SubChord[]): SubChord[] {
  const reached = new Set([subChord]);
  for (const from of reached) {
    for (const partner of partnersOf(from, all)) reached.add(partner);
  }
  return [...reached].slice(1);
}

function firstGateways(subChord: string, count: number): Address[] {
  return Array.from({ length: count }, (_, index) => gatewayAddress(subChord, index + 1));
}
