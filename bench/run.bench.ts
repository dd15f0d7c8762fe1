import path from 'node:path';
import { DAY_MS } from '../server/common/time.ts';
import { SUB_CHORDS, writeLargeScenario } from './large-run.ts';
import { type Case, SKYCHORD } from './measure.ts';
import type { Workload } from './workload.ts';

export default function runCases(workload: Workload, folder: string): Case[] {
  const database = path.join(folder, 'run.db');
  return [
    {
      name: `run, ${SUB_CHORDS} sub-chords`,
      days: 1,
      command: [SKYCHORD, 'run', writeLargeScenario(workload, folder, DAY_MS), '--db', database],
      writes: database,
    },
  ];
}
