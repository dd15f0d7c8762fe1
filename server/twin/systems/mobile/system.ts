import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { GroundSystem } from '../system.ts';
import type { MobileSettings } from './schema.ts';

export function mobileSystem(
  _settings: MobileSettings,
  _subChord: SubChordSettings,
  _scenario: Scenario,
): GroundSystem {
  throw new Error('not built yet');
}
