import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { GroundSystem } from '../system.ts';
import type { LoraSettings } from './schema.ts';

export function loraSystem(
  _settings: LoraSettings,
  _subChord: SubChordSettings,
  _scenario: Scenario,
): GroundSystem {
  throw new Error('not built yet');
}
