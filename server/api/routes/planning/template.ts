import { z } from 'zod';
import type { Scenario, scenarioSchema } from '../../../twin/scenario.ts';
import { withoutDefaults } from '../../../twin/scenario-writing.ts';

/** A scenario as it may be written: whatever has a default can be left out. */
export type WrittenScenario = z.input<typeof scenarioSchema>;

export const templateSchema = z.object({
  scenario: z.record(z.string(), z.unknown()).describe('Without what is at its default'),
});

export function templateOf(scenario: Scenario): z.output<typeof templateSchema> {
  return { scenario: withoutDefaults(scenario) };
}
