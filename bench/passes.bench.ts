import { fileURLToPath } from 'node:url';
import { type Case, SKYCHORD } from './measure.ts';
import { MASK_DEG, type Workload } from './workload.ts';

const FIND_PASSES = fileURLToPath(new URL('./find-passes.js', import.meta.url));
const OPTIONS = ['--site', '41.39,2.17', '--mask', String(MASK_DEG), '--format', 'json'];

export default function passesCases(workload: Workload): Case[] {
  const passes = (name: string, days: number): Case => ({
    name,
    days,
    command: [SKYCHORD, 'passes', workload.file, ...workload.spanOptions(days), ...OPTIONS],
  });

  return [
    passes('passes', 1),
    passes('passes, 10 days', 10),
    { name: 'findPasses, 100 sites', days: 1, command: [FIND_PASSES, workload.file] },
  ];
}
