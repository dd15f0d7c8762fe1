import { quote } from '../../common/schema-problem.ts';
import type { ParsedScenario } from '../scenario-text.ts';

/** Only merged rings split, so `largestRing` cannot be kept by a ring that is too large alone. */
export function ringSizeWarnings({ scenario, placeOf }: ParsedScenario): string[] {
  const { subChords, handoff } = scenario;
  const sharings = subChords.flatMap(({ sharesWith }) => sharesWith);

  return subChords.flatMap(({ name, gateways }, index) => {
    const shared = sharings
      .filter(({ subChord }) => subChord === name)
      .reduce((sum, sharing) => sum + sharing.gateways, 0);
    if (gateways + shared <= handoff.largestRing) return [];

    const size = shared > 0 ? `${gateways} gateways and ${shared} shared` : `${gateways} gateways`;
    return (
      `${placeOf(['subChords', index, 'gateways'])}: ${quote(name)} has ${size}, more than ` +
      `handoff.largestRing, which is ${handoff.largestRing}. It stays one ring, as only merged ` +
      'rings split, and none can merge into it'
    );
  });
}
