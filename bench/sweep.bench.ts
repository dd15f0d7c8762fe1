import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import type { Figure, Study } from './figure.ts';
import { measure, SKYCHORD } from './measure.ts';
import type { Workload } from './workload.ts';

const STUDIES = ['handoff-policies', 'failed-satellites'];
/** For 1.7 times the speed. */
const MOST_PERCENT = 58.8;

/** Left free, one worker's compiler and garbage collector would use the second core. */
function heldTo(cores: number): string[] {
  return process.platform === 'linux' ? ['taskset', '-c', `0-${cores - 1}`] : [];
}

export default function sweepStudies(_workload: Workload, folder: string): Study[] {
  return STUDIES.map((study) => ({
    name: `sweep, ${study}`,
    async measure(): Promise<Figure[]> {
      const [one, two] = [1, 2].map((cores) => {
        const cases = mkdtempSync(path.join(folder, 'cases-'));
        const command = [SKYCHORD, 'sweep', study, '--workers', String(cores), '--cases', cases];
        return measure({ name: study, command, days: 0 }, heldTo(cores)).wallS;
      });
      return [
        { name: 'one core', value: one, unit: 's' },
        { name: 'two cores', value: two, unit: 's' },
        { name: 'two over one', value: (100 * two) / one, unit: '%', limit: MOST_PERCENT },
      ];
    },
  }));
}
