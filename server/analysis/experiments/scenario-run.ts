import { runTwin } from '../../twin/run.ts';
import { loadUntrustedScenario } from '../../twin/run-input.ts';
import type { RunResult } from '../../twin/run-result.ts';

/** Computes a scenario that is written as a user would write it, on this thread alone. */
export function computeScenario(scenario: object): Promise<RunResult> {
  const { input } = loadUntrustedScenario(JSON.stringify(scenario), 'the experiment');
  return runTwin(input, { looksAhead: false });
}
