// Runs every `*.bench.ts` file of this folder, and prints each case beside the baseline and each
// study's figures beside their limits.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { Command } from 'commander';
import { InputError } from '../server/common/errors.ts';
import { packagePath } from '../server/common/package-path.ts';
import { formatTime } from '../server/common/time.ts';
import { measureBaselineS } from './baseline.ts';
import { isOverLimit, type Study } from './figure.ts';
import { type Benchmark, type Case, measure } from './measure.ts';
import { Workload } from './workload.ts';

const NAME_WIDTH = 44;
const FIGURE_WIDTH = 13;

interface Options {
  readonly only: string;
  readonly keep?: string;
}

/** npm runs scripts from the package's root, wherever the user stands. */
function resolveTyped(typedPath: string): string {
  return path.resolve(process.env.INIT_CWD ?? '', typedPath);
}

async function runBenchmarks(file: string, { only, keep }: Options): Promise<void> {
  const workload = new Workload(resolveTyped(file));
  const { sets, startMs } = workload;
  console.log(`${path.basename(file)}: ${sets.length} satellites, from ${formatTime(startMs)}`);
  console.log(`${availableParallelism()} × ${cpus()[0]?.model}, Node ${process.version}`);

  const folder = keep ? resolveTyped(keep) : mkdtempSync(path.join(tmpdir(), 'skychord-bench-'));
  mkdirSync(folder, { recursive: true });
  try {
    const chosen = (await loadAll(workload, folder)).filter(({ name }) => name.includes(only));
    if (chosen.length === 0) throw new InputError(`--only: no case has "${only}" in its name`);

    const cases = chosen.filter((each) => 'command' in each);
    if (cases.length > 0) printTable(cases, await measureBaselineS(workload));
    for (const study of chosen.filter((each) => 'measure' in each)) await printStudy(study);
  } finally {
    if (!keep) rmSync(folder, { recursive: true });
  }
}

async function loadAll(workload: Workload, folder: string): Promise<(Case | Study)[]> {
  const files = readdirSync(packagePath('bench')).filter((file) => file.endsWith('.bench.ts'));
  const modules: { default: Benchmark }[] = await Promise.all(
    files.sort().map((file) => import(`./${path.basename(file, '.ts')}.js`)),
  );
  return modules.flatMap((module) => module.default(workload, folder));
}

function printTable(cases: readonly Case[], baselineS: number): void {
  console.log(`Baseline: ${baselineS.toFixed(1)} s per day\n`);
  printRow('case', ['wall s', 'CPU s', 'peak MB', 'of baseline', 'disk MB']);

  for (const each of cases) {
    const { wallS, cpuS, peakMb, diskMb } = measure(each);
    const share = wallS / (baselineS * each.days);
    const figures = [wallS.toFixed(1), cpuS.toFixed(1), peakMb.toFixed(0), share.toFixed(3)];
    printRow(each.name, diskMb === null ? figures : [...figures, diskMb.toFixed(1)]);
  }
}

async function printStudy(study: Study): Promise<void> {
  const figures = await study.measure();
  console.log();
  printRow(study.name, ['measured', 'limit']);

  for (const figure of figures) {
    const { name, value, unit, limit } = figure;
    const cells = [`${value.toFixed(1)} ${unit}`];
    if (limit !== undefined) cells.push(`${limit} ${unit}`, isOverLimit(figure) ? 'OVER' : 'ok');
    printRow(`  ${name}`, cells);
  }
  if (figures.some(isOverLimit)) process.exitCode = 1;
}

function printRow(name: string, figures: readonly string[]): void {
  const cells = figures.map((figure) => figure.padStart(FIGURE_WIDTH));
  console.log(name.padEnd(NAME_WIDTH) + cells.join(''));
}

const program = new Command('npm run bench --')
  .argument('[file]', 'an element file', packagePath('tle/starlink-2022-06-17.tle'))
  .option('--only <text>', 'run only the cases with this in their names', '')
  .option('--keep <folder>', 'keep the files here, so that the served run is recorded only once')
  .action(runBenchmarks);

await program.parseAsync().catch((error) => {
  if (error instanceof InputError) program.error(`error: ${error.message}`, { exitCode: 2 });
  throw error;
});
