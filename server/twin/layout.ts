// The rings and sites that a scenario describes, before anything runs on them.
import { SHA1_SPACE } from '../chord/identifiers.ts';
import { type Address, inIdOrder, type Ring, type RingName } from '../chord/ring.ts';
import { SECOND_MS } from '../common/time.ts';
import { GroundStation } from '../network/ground-station.ts';
import type { Identities } from './identities.ts';
import { gatewayAddress, gatewayAddresses } from './names.ts';
import { MAIN_CHORD } from './overlay/calls.ts';
import type { Scenario } from './scenario.ts';
import type { SubChord } from './sub-chord.ts';
import { systemOf } from './systems/index.ts';
import { sensorsOf } from './traffic/sensors.ts';

export function ringOf(
  chord: Scenario['chord'],
  identities: Identities,
  name: RingName,
  roster: readonly Address[],
): Ring {
  const { successors, replicas, proximityFingers, stabilizeEveryS, probing } = chord;
  return {
    name,
    space: SHA1_SPACE,
    successors,
    replicas,
    proximity: proximityFingers && name === MAIN_CHORD,
    stabilizeEveryMs: stabilizeEveryS === undefined ? null : stabilizeEveryS * SECOND_MS,
    probing,
    roster: inIdOrder(roster.map((address) => identities.peerOf(address))),
    idOf: (address) => identities.idOf(address),
  };
}

/** @param identities Is told of the gateways that the run starts with. */
export function layOutSubChords(scenario: Scenario, identities: Identities): SubChord[] {
  const sensors = sensorsOf(scenario);
  const systems = scenario.subChords.map((settings) => systemOf(settings, scenario));
  for (const [index, { name }] of scenario.subChords.entries()) {
    for (const [slot, { identity }] of systems[index]?.firstNodes.entries() ?? []) {
      identities.set(gatewayAddress(name, slot + 1), identity);
    }
  }

  const subChords = scenario.subChords.map((settings, index): SubChord => {
    const { name } = settings;
    const system = systems[index];
    const gateways = gatewayAddresses(name, settings.gateways);
    const lasting = gateways.filter((_, slot) => system?.firstNodes[slot].isLasting ?? true);
    const shared = scenario.subChords.flatMap((other) => {
      const sharing = other.sharesWith.find(({ subChord }) => subChord === name);
      return sharing ? gatewayAddresses(other.name, sharing.gateways, sharing.first) : [];
    });
    const successors = settings.successors ?? scenario.chord.successors;
    const ring = ringOf({ ...scenario.chord, successors }, identities, name, [
      ...lasting,
      ...shared,
    ]);
    return {
      name,
      settings,
      ring: { ...ring, ...system?.ring },
      system,
      activities: [],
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
