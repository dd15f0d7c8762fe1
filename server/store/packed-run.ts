import type { LoadedRun } from '../twin/run-input.ts';
import type { Scenario } from '../twin/scenario.ts';
import { packJson } from './packed-json.ts';

/** A run that is ready to be stored. However many satellites it has, it is quick to hand on and hash. */
export interface PackedRun extends Omit<LoadedRun, 'input'> {
  readonly scenario: Scenario;
  readonly satelliteCount: number;
  readonly elementSets: Uint8Array;
}

export function packRun({ input: { scenario, elementSets }, ...rest }: LoadedRun): PackedRun {
  return {
    ...rest,
    scenario,
    satelliteCount: elementSets.length,
    elementSets: packJson(elementSets),
  };
}
