import type { Reading } from '../../analysis/experiments/experiment.ts';
import type { Settings } from '../../analysis/experiments/outcome.ts';
import { findExperiment } from '../../analysis/experiments/registry.ts';

/** A function cannot be sent to a thread, so a trial goes by its place in its experiment. */
export interface TrialTask extends Settings {
  readonly name: string;
  readonly index: number;
}

export default async function runTrial({ name, size, seed, index }: TrialTask): Promise<Reading[]> {
  return findExperiment(name).trials(size, seed)[index]();
}
