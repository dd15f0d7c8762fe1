import { Command } from 'commander';
import type { Recording } from '../store/recording.ts';
import type { Store } from '../store/store.ts';
import type { LoadedRun } from '../twin/run-input.ts';
import { databaseOption, withStore } from './options.ts';
import { type Format, formatOption, warn } from './output.ts';
import { progressBar } from './progress.ts';
import { printRun } from './run-report.ts';

interface Options {
  readonly db: string;
  readonly format: Format;
}

export function runCommand(): Command {
  return new Command('run')
    .description('run a scenario, record it and print its summary')
    .argument('<scenario>', 'a YAML or JSON file, or the name of a bundled scenario')
    .addOption(databaseOption())
    .addOption(formatOption())
    .action(runScenario);
}

async function runScenario(scenario: string, { db, format }: Options): Promise<void> {
  const { loadScenarioFile } = await import('../twin/scenario-file.ts');
  const run = await loadScenarioFile(scenario);

  const recording = await withStore(db, { create: true }, (store) => record(store, run));
  for (const warning of recording.warnings) warn(warning);
  printRun(format, recording);
}

async function record(store: Store, run: LoadedRun): Promise<Recording> {
  const { recordRun } = await import('../jobs/record-run.ts');
  const progress = progressBar('Running');
  try {
    return await recordRun(store, run, progress.show);
  } finally {
    progress.clear();
  }
}
