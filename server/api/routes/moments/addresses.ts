import { InputError } from '../../../common/errors.ts';
import { quote } from '../../../common/schema-problem.ts';
import type { Recording } from '../../../store/recording.ts';
import { gatewayAddress, parseGateway } from '../../../twin/names.ts';
import { findSatellite, findSubChord } from '../../in-run.ts';
import { Problem } from '../../problem.ts';

/** @param place The parameter that names it. */
export function checkGateway({ scenario }: Recording, address: string, place: string): void {
  const gateway = parseGateway(address);
  if (!gateway) {
    const example = gatewayAddress(scenario.subChords[0].name, 1);
    throw new InputError(
      `${place}: ${quote(address)} is not a gateway such as ${example}; in a URL, write # as %23`,
    );
  }

  const { name, gateways } = findSubChord(scenario, gateway.subChord, place);
  if (gateway.number <= gateways) return;
  const last = gatewayAddress(name, gateways);
  throw new InputError(
    `${place}: this run has no gateway ${quote(address)}; the last of that sub-chord is ${last}`,
  );
}

/** For an address in a path, where an unknown one is a missing resource. */
export function checkNode(recording: Recording, address: string): void {
  try {
    if (/^[1-9]\d*$/.test(address)) findSatellite(recording, Number(address), 'path');
    else checkGateway(recording, address, 'address');
  } catch (error) {
    throw error instanceof InputError ? new Problem(404, error.message) : error;
  }
}
