import { z } from 'zod';
import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { Inconsistency } from '../../schema/consistency.ts';

export const mobileSchema = z.strictObject({});

export type MobileSettings = z.output<typeof mobileSchema>;

/** Paths start at the sub-chord. */
export function mobileProblems(_subChord: SubChordSettings, _scenario: Scenario): Inconsistency[] {
  return [];
}
