// The same run again, with more faults.
import { z } from 'zod';
import { InputError } from '../common/errors.ts';
import { SECOND_MS } from '../common/time.ts';
import { checkFaultTargets } from './faults/targets.ts';
import type { LoadedRun } from './run-input.ts';
import { scenarioSchema, spanOf } from './scenario.ts';
import { parseSettings } from './scenario-text.ts';
import { inconsistenciesOf } from './schema/consistency.ts';
import { faultSchema } from './schema/faults.ts';
import { checkWorkload } from './schema/workload.ts';

export const whatIfSchema = z.strictObject({
  name: scenarioSchema.shape.name.unwrap().optional().describe("The parent's by default"),
  faults: z.array(faultSchema).min(1).describe("These happen as well as the parent's"),
});

export function loadWhatIf(parentId: number, parent: LoadedRun, text: string): LoadedRun {
  const { scenario, elementSets } = parent.input;
  const { value, placeOf } = parseSettings(text, 'the body', whatIfSchema, 'a what-if');
  const { name = scenario.name, faults } = value;

  // A fault draws its chances by its place in the list, so the parent's keep theirs.
  const allFaults = [...scenario.faults, ...faults];
  const input = { scenario: { ...scenario, name, faults: allFaults }, elementSets };
  checkWorkload(input, placeOf);

  // Checked without the parent's, so that an error counts the faults as the caller does.
  const withNewFaultsOnly = { ...scenario, faults };
  const [problem] = inconsistenciesOf(withNewFaultsOnly);
  if (problem) throw new InputError(`${placeOf(problem.path)}: ${problem.message}`);
  checkFaultTargets({ scenario: withNewFaultsOnly, elementSets }, placeOf);

  const firstS = Math.min(...faults.map(({ atS = 0 }) => atS));
  return {
    input,
    warnings: parent.warnings,
    branch: { parentId, timeMs: Math.round(spanOf(scenario).fromMs + firstS * SECOND_MS) },
  };
}
