// Nguyen et al.'s multiple peer rings: sub-chords with no satellites, joined by shared gateways.
import { chordIdOf } from '../../../common/chord-id.ts';
import { gatewayAddress } from '../../names.ts';
import type { Scenario } from '../../scenario.ts';
import type { Inconsistency } from '../../schema/consistency.ts';

const GROUND_FAULTS: readonly string[] = ['gateway', 'message-loss'];

export function isGroundOnly({ constellation }: Scenario): boolean {
  return constellation === 'none';
}

/** The directory is kept by the main chord, so without one every lookup is a search. */
export function lookupMethodOf(scenario: Scenario): Scenario['traffic']['method'] {
  return isGroundOnly(scenario) ? 'search' : scenario.traffic.method;
}

/** The hash of the ring's first node and of the time that it was founded, which is the start. */
export function peerRingIdOf(subChord: string, { start }: Scenario): string {
  return chordIdOf(`${gatewayAddress(subChord, 1)}|${start}`);
}

export function* inPeerRings(scenario: Scenario): Generator<Inconsistency> {
  if (!isGroundOnly(scenario)) return;

  for (const [index, { kind }] of scenario.faults.entries()) {
    if (GROUND_FAULTS.includes(kind)) continue;
    const message = `${kind} needs satellites, and the constellation is none`;
    yield { path: ['faults', index, 'kind'], message };
  }
}
