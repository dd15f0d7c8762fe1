// Measures whole processes, from start to exit, as a user meets them.
import { spawnSync } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { packagePath } from '../server/common/package-path.ts';
import { SECOND_MS } from '../server/common/time.ts';
import type { Study } from './figure.ts';
import type { Workload } from './workload.ts';

export interface Case {
  readonly name: string;
  /** A script for Node, and its arguments. */
  readonly command: readonly string[];
  /** How many days of the baseline it is set against. */
  readonly days: number;
  /** A file that it writes, whose size is reported. */
  readonly writes?: string;
}

/**
 * The default export of each `*.bench.ts` file.
 * @param folder For files that the cases need. All the bench files share it.
 */
export type Benchmark = (workload: Workload, folder: string) => (Case | Study)[];

export interface Usage {
  readonly wallS: number;
  readonly cpuS: number;
  readonly peakMb: number;
  readonly diskMb: number | null;
}

export const SKYCHORD = packagePath('dist/server/cli/main.js');
const REPORTER = new URL('./report-usage.js', import.meta.url).href;

export function cpuSecondsOf({ userCPUTime, systemCPUTime }: NodeJS.ResourceUsage): number {
  return (userCPUTime + systemCPUTime) / 1e6;
}

/** @param launcher A program that starts Node, with its arguments. */
export function measure({ name, command, writes }: Case, launcher: readonly string[] = []): Usage {
  if (writes) rmSync(writes, { force: true });

  const [program, ...args] = [...launcher, process.execPath, '--import', REPORTER, ...command];
  const startedMs = performance.now();
  const { status, stderr, output } = spawnSync(program, args, {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const wallS = (performance.now() - startedMs) / SECOND_MS;
  if (status !== 0) throw new Error(`"${name}" failed: ${stderr}`);

  const usage: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  return {
    wallS,
    cpuS: cpuSecondsOf(usage),
    peakMb: (usage.maxRSS * 1024) / 1e6,
    diskMb: writes ? statSync(writes).size / 1e6 : null,
  };
}
