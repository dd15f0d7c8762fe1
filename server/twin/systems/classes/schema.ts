import { z } from 'zod';
import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { Inconsistency } from '../../schema/consistency.ts';

export const classesSchema = z.strictObject({});

export type ClassesSettings = z.output<typeof classesSchema>;

/** Paths start at the sub-chord. */
export function classesProblems(_subChord: SubChordSettings, _scenario: Scenario): Inconsistency[] {
  return [];
}
