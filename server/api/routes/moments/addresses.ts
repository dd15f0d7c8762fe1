import { quote, suggest } from '../../../common/schema-problem.ts';
import type { Recording } from '../../../store/recording.ts';
import { gatewayAddress, parseGateway } from '../../../twin/names.ts';

/** Null if the run has it. */
export function describeUnknownSubChord({ scenario }: Recording, name: string): string | null {
  const names = scenario.subChords.map((subChord) => subChord.name);
  if (names.includes(name)) return null;
  return `this run has no sub-chord named ${quote(name)}; ${suggest(name, names)}`;
}

export function describeUnknownGateway(recording: Recording, address: string): string | null {
  const { subChords } = recording.scenario;
  const gateway = parseGateway(address);
  if (!gateway) {
    const example = gatewayAddress(subChords[0].name, 1);
    return `${quote(address)} is not a gateway such as ${example}; in a URL, write # as %23`;
  }

  const subChord = subChords.find(({ name }) => name === gateway.subChord);
  if (!subChord) return describeUnknownSubChord(recording, gateway.subChord);
  if (gateway.number <= subChord.gateways) return null;
  const last = gatewayAddress(subChord.name, subChord.gateways);
  return `this run has no gateway ${quote(address)}; the last of that sub-chord is ${last}`;
}

export function describeUnknownSatellite(
  { elementSets }: Recording,
  address: string,
): string | null {
  const id = Number(address);
  const isKnown = String(id) === address && elementSets.some((set) => set.id === id);
  return isKnown ? null : `this run has no satellite ${quote(address)}`;
}
