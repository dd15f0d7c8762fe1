// The parts of a recording that a request names.
import { InputError } from '../../../common/errors.ts';
import { quote, suggest } from '../../../common/schema-problem.ts';
import { Orbit } from '../../../orbit/orbit.ts';
import type { Recording } from '../../../store/recording.ts';
import type { SubChordSettings } from '../../../twin/scenario.ts';

export function findSubChord({ scenario }: Recording, subChord: string): SubChordSettings {
  const settings = scenario.subChords.find(({ name }) => name === subChord);
  if (settings) return settings;

  const names = scenario.subChords.map(({ name }) => name);
  const hint = suggest(subChord, names);
  throw new InputError(`subChord: this run has none named ${quote(subChord)}; ${hint}`);
}

export function orbitOf({ elementSets, runId }: Recording, satelliteId: number): Orbit {
  const elementSet = elementSets.find(({ id }) => id === satelliteId);
  if (!elementSet) throw new Error(`Run ${runId} has no satellite ${satelliteId}`);
  return new Orbit(elementSet);
}
