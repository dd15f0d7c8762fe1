import { InputError } from '../../../common/errors.ts';
import { quote } from '../../../common/schema-problem.ts';
import type { Recording } from '../../../store/recording.ts';
import { gatewayAddress, parseGateway } from '../../../twin/names.ts';
import { findSatellite, findSubChord } from '../../in-run.ts';
import { Problem } from '../../problem.ts';

/** @param place The parameter that names it. */
export function checkGateway(recording: Recording, address: string, place: string): void {
  const { scenario } = recording;
  const gateway = parseGateway(address);
  if (!gateway) {
    const example = gatewayAddress(scenario.subChords[0].name, 1);
    throw new InputError(
      `${place}: ${quote(address)} is not a gateway such as ${example}; in a URL, write # as %23`,
    );
  }

  const { name, gateways } = findSubChord(scenario, gateway.subChord, place);
  const unknown = `${place}: this run has no gateway ${quote(address)}`;
  if (gateway.number > gateways) {
    const last = gatewayAddress(name, gateways);
    throw new InputError(`${unknown}; the last of that sub-chord is ${last}`);
  }
  if (gateway.life === 1) return;

  const later = `${gatewayAddress(name, gateway.number)}.`;
  const lives = 1 + recording.gateways.filter((each) => isLifeOf(later, each.address)).length;
  if (gateway.life <= lives) return;
  const last = gatewayAddress(name, gateway.number, lives);
  throw new InputError(`${unknown}; the last life of that gateway is ${last}`);
}

function isLifeOf(prefix: string, address: string): boolean {
  return address.startsWith(prefix) && !address.includes('#', prefix.length);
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
