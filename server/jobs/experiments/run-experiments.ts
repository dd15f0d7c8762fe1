import type { Experiment, Reading } from '../../analysis/experiments/experiment.ts';
import { type Outcome, outcomeOf, type Settings } from '../../analysis/experiments/outcome.ts';
import { packagePath } from '../../common/package-path.ts';
import { WorkerPool } from '../worker-pool.ts';
import type { TrialTask } from './trial-worker.ts';

export interface RunOptions extends Settings {
  readonly workers: number;
  /** Called after each trial, with the share of its experiment's that have ended. */
  onProgress(experiment: Experiment, share: number): void;
}

/** Readings are pooled in the order of their trials, whichever thread ends first. */
export async function runExperiments(
  experiments: readonly Experiment[],
  { size, seed, workers, onProgress }: RunOptions,
): Promise<Outcome[]> {
  const worker = packagePath('dist/server/jobs/experiments/trial-worker.js');
  const pool = new WorkerPool<TrialTask, Reading[]>(worker, workers);

  const run = async (experiment: Experiment): Promise<Outcome> => {
    const { name } = experiment;
    const trials = experiment.trials(size, seed);
    let ended = 0;
    const running = trials.map(async (_, index) => {
      const readings = await pool.run({ name, size, seed, index }).catch((cause: unknown) => {
        throw new Error(`trial ${index + 1} of ${name} failed`, { cause });
      });
      onProgress(experiment, ++ended / trials.length);
      return readings;
    });
    return outcomeOf(experiment, size, (await Promise.all(running)).flat());
  };

  try {
    return await Promise.all(experiments.map(run));
  } finally {
    await pool.close();
  }
}
