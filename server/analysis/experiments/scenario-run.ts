import { runTwin } from '../../twin/run.ts';
import { loadUntrustedScenario } from '../../twin/run-input.ts';
import type { RunResult } from '../../twin/run-result.ts';

/** Computes a scenario that is written as a user would write it, on this thread alone. */
export function computeScenario(scenario: object): Promise<RunResult> {
  const { input } = loadUntrustedScenario(JSON.stringify(scenario), 'the experiment');
  return runTwin(input, { looksAhead: false, journalsNodes: false });
}

/** For experiments that need no satellites. */
export const ON_THE_GROUND = { start: '2026-01-01T00:00:00Z', constellation: 'none' };
/** Where a sub-chord is matters little then. */
export const ANY_PLACE = { latDeg: 0, lonDeg: 0 };

/** One of the figures of a run's first sub-chord. */
export function figureOf({ summary }: RunResult, name: string): number {
  const value = summary.subChords[0].figures?.[name];
  if (typeof value !== 'number') throw new Error(`the run has no ${name}`);
  return value;
}
