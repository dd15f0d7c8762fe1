import { type Case, SKYCHORD } from './measure.ts';
import { MASK_DEG, type Workload, writeSites } from './workload.ts';

/** With slopes, a wall and a notch. */
const SKYLINE = '0:20 60:30 60.1:45 80:45 80.1:20 170:25 175:10 180:25 270:20';

export default function coverageCases(workload: Workload, folder: string): Case[] {
  const coverage = (name: string, days: number, options: string[]): Case => ({
    name: `coverage, ${name}`,
    days,
    command: [SKYCHORD, 'coverage', workload.file, ...workload.spanOptions(days), ...options],
  });
  const mask = ['--mask', String(MASK_DEG)];
  const one = ['--sites', writeSites(folder, 1)];
  const hundred = ['--sites', writeSites(folder, 100)];

  return [
    coverage('1 site', 1, [...one, ...mask]),
    coverage('1 site, 10 days', 10, [...one, ...mask]),
    coverage('100 sites', 1, [...hundred, ...mask]),
    coverage('100 sites, 10 days', 10, [...hundred, ...mask]),
    coverage('100 sites, 1 thread', 1, [...hundred, ...mask, '--threads', '1']),
    coverage('100 sites, skyline', 1, [...hundred, '--mask', SKYLINE]),
    coverage('10° grid', 1, ['--grid', '10', ...mask]),
  ];
}
