import { Command, Option } from 'commander';
import type { Experiment } from '../analysis/experiments/experiment.ts';
import type { Settings } from '../analysis/experiments/outcome.ts';
import { InputError } from '../common/errors.ts';
import { notEmpty, wholeNumberUpTo } from './options.ts';
import { prepareFolder } from './out-folder.ts';
import { type Format, formatOption, print } from './output.ts';
import { progressBar } from './progress.ts';
import { workersOption } from './workers-option.ts';

const LARGEST_SEED = 2 ** 31 - 1;

interface Options extends Settings {
  readonly all?: boolean;
  readonly workers: number;
  readonly format: Format;
  readonly out?: string;
}

export function experimentCommand(): Command {
  const size = new Option('--size <size>', 'small is a quick look, at a smaller scale');
  const seed = wholeNumberUpTo(LARGEST_SEED, `a whole number from 0 to ${LARGEST_SEED}`);
  return new Command('experiment')
    .description("list the papers' experiments, or run them and compare with what was published")
    .argument('[name...]', 'the experiments to run; with none, they are listed')
    .option('--all', 'run every experiment')
    .option('--seed <number>', 'decides every trial', seed, 1)
    .addOption(size.choices(['small', 'full']).default('full'))
    .addOption(workersOption())
    .addOption(formatOption())
    .option('--out <folder>', 'write experiments.csv and experiments.html there', notEmpty)
    .action(listOrRun);
}

async function listOrRun(names: string[], options: Options): Promise<void> {
  if (options.all && names.length > 0) throw new InputError('give names or --all, not both');
  const { EXPERIMENTS, findExperiment } = await import('../analysis/experiments/registry.ts');

  const chosen = options.all ? EXPERIMENTS : [...new Set(names)].map(findExperiment);
  if (chosen.length > 0) return run(chosen, options);

  if (options.out !== undefined) throw new InputError("--out: needs an experiment's name or --all");
  const rows = EXPERIMENTS.map(({ name, title, source }) => ({ name, title, source }));
  print(options.format, { document: rows, columns: ['name', 'title', 'source'], rows });
}

async function run(experiments: readonly Experiment[], options: Options): Promise<void> {
  const { runExperiments } = await import('../jobs/experiments/run-experiments.ts');
  const { printOutcomes, saveOutcomes } = await import('./experiment-output.ts');
  const { size, seed, format, out, workers } = options;
  if (out !== undefined) prepareFolder(out);

  const onProgress = progressOf(experiments);
  const outcomes = await runExperiments(experiments, { size, seed, workers, onProgress });
  printOutcomes(outcomes, { size, seed }, format);
  if (out !== undefined) await saveOutcomes(outcomes, { size, seed }, out);
}

/** A bar on a terminal, and anywhere a line for each experiment that has ended. */
function progressOf(
  experiments: readonly Experiment[],
): (experiment: Experiment, share: number) => void {
  const bar = progressBar('Trials');
  let ended = 0;
  return ({ name }, share) => {
    if (share < 1) {
      bar.show((ended + share) / experiments.length);
      return;
    }
    bar.clear();
    process.stderr.write(`Ran ${name} (${++ended} of ${experiments.length})\n`);
  };
}
