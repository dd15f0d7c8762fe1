import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import type { Figure, Study } from './figure.ts';
import { measure, SKYCHORD } from './measure.ts';
import type { Workload } from './workload.ts';

const STUDIES = ['handoff-policies', 'mask-and-size', 'failed-satellites'];
/** For 1.7 times the speed. */
const MOST_PERCENT = 58.8;

export default function sweepStudies(_workload: Workload, folder: string): Study[] {
  return STUDIES.map((study) => ({
    name: `sweep, ${study}`,
    async measure(): Promise<Figure[]> {
      const [one, two] = ['1', '2'].map((workers) => {
        const cases = mkdtempSync(path.join(folder, 'cases-'));
        const command = [SKYCHORD, 'sweep', study, '--workers', workers, '--cases', cases];
        return measure({ name: study, command, days: 0 });
      });
      return [
        { name: 'One worker', value: one.wallS, unit: 's' },
        { name: 'Its CPU time', value: one.cpuS, unit: 's' },
        { name: 'Two workers', value: two.wallS, unit: 's' },
        {
          name: 'Two over one',
          value: (100 * two.wallS) / one.wallS,
          unit: '%',
          limit: MOST_PERCENT,
        },
      ];
    },
  }));
}
