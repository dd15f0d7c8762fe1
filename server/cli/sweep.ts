import path from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Findings } from '../analysis/sweep/findings.ts';
import { defaultDatabase } from '../common/default-database.ts';
import type { Executor } from '../jobs/sweep/cases.ts';
import { notEmpty } from './options.ts';
import { prepareFolder, saveIn, writingTo } from './out-folder.ts';
import { type Format, formatOption, print, printLines, printTextTable, warn } from './output.ts';
import { progressBar } from './progress.ts';
import { workersOption } from './workers-option.ts';

interface Options {
  readonly vary?: string[];
  readonly set?: string[];
  readonly seeds?: number;
  readonly workers: number;
  readonly redis?: string;
  readonly cases: string;
  readonly format: Format;
  readonly out?: string;
}

export function sweepCommand(): Command {
  const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];
  const cases = new Option('--cases <folder>', 'where finished cases are kept, for resuming')
    .argParser(notEmpty)
    .default(path.join(path.dirname(defaultDatabase()), 'cases'));

  return new Command('sweep')
    .description('run a scenario over a grid of settings and seeds, and compare the results')
    .argument('<study>', 'a study or a scenario: a file, or the name of a bundled one')
    .option('--vary <key=a,b>', 'a setting and its values; may be repeated', collect)
    .option('--set <key=value>', 'a setting for every case; may be repeated', collect)
    .option('--seeds <count>', "how many for each point (default: the study's, or 5)", parseSeeds)
    .addOption(workersOption().conflicts('redis'))
    .option('--redis <url>', 'have `skychord worker` processes compute the cases', notEmpty)
    .addOption(cases)
    .addOption(formatOption())
    .option('--out <folder>', 'write sweep.csv, cases.csv and sweep.html there', notEmpty)
    .action(sweep);
}

function parseSeeds(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 up.');
}

async function sweep(file: string, options: Options): Promise<void> {
  const { readStudy } = await import('../analysis/sweep/study.ts');
  const { withAxes } = await import('./sweep-axes.ts');
  const { FinishedCases } = await import('../jobs/sweep/finished-cases.ts');
  const { runSweep } = await import('../jobs/sweep/run-sweep.ts');
  const { set = [], vary = [], cases, out } = options;

  const written = withAxes(readStudy(file, warn), set, vary);
  const study = { ...written, seeds: options.seeds ?? written.seeds };
  const execute = await executorOf(options);
  const finished = writingTo('--cases', cases, () => new FinishedCases(cases));
  if (out !== undefined) prepareFolder(out);

  const findings = await runSweep(study, { execute, finished, onProgress: progressReporter() });
  for (const warning of findings.warnings) warn(warning);
  await printFindings(findings, options.format);
  if (out !== undefined) await saveFindings(findings, out);
}

async function executorOf({ redis, workers }: Options): Promise<Executor> {
  if (redis === undefined)
    return (await import('../jobs/sweep/local-executor.ts')).localExecutor(workers);
  return (await import('../jobs/sweep/redis-executor.ts')).redisExecutor(redis, warn);
}

/** A bar on a terminal, and elsewhere a line for each case. */
function progressReporter(): (done: number, total: number) => void {
  const bar = progressBar('Cases');
  let isFirst = true;

  return (done, total) => {
    if (isFirst) process.stderr.write(`Cases: ${total}, of which ${done} are finished already\n`);
    else if (!process.stderr.isTTY) process.stderr.write(`Finished ${done} of ${total}\n`);
    isFirst = false;
    if (done < total) bar.show(done / total);
    else bar.clear();
  };
}

async function printFindings(findings: Findings, format: Format): Promise<void> {
  const { findingsTable, pointsCsv } = await import('../analysis/sweep/tables.ts');
  if (format === 'csv') process.stdout.write(pointsCsv(findings));
  if (format === 'json') print(format, { document: findings, columns: [], rows: [] });
  if (format !== 'table') return;

  const { name, seeds } = findings;
  const method =
    seeds > 1 ? `Means over ${seeds} seeds, ± their 95 % confidence intervals` : 'One seed';
  printLines([name, method, '']);
  printTextTable(findingsTable(findings));
}

async function saveFindings(findings: Findings, folder: string): Promise<void> {
  const { casesCsv, pointsCsv } = await import('../analysis/sweep/tables.ts');
  const { findingsHtml } = await import('../analysis/sweep/report.ts');
  saveIn(folder, 'sweep.csv', pointsCsv(findings));
  saveIn(folder, 'cases.csv', casesCsv(findings));
  saveIn(folder, 'sweep.html', findingsHtml(findings));
}
