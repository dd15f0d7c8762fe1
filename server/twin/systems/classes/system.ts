import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { GroundSystem } from '../system.ts';
import type { ClassesSettings } from './schema.ts';

export function classesSystem(
  _settings: ClassesSettings,
  _subChord: SubChordSettings,
  _scenario: Scenario,
): GroundSystem {
  throw new Error('not built yet');
}
