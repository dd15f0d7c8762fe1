import { z } from 'zod';
import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { Inconsistency } from '../../schema/consistency.ts';

export const loraSchema = z.strictObject({});

export type LoraSettings = z.output<typeof loraSchema>;

/** Paths start at the sub-chord. */
export function loraProblems(_subChord: SubChordSettings, _scenario: Scenario): Inconsistency[] {
  return [];
}
