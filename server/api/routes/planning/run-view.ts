import { z } from 'zod';
import { formatTime } from '../../../common/time.ts';
import { RUN_STATUSES, type RunEntry } from '../../../store/run-entry.ts';
import { timeField } from '../../fields.ts';

export const runSchema = z.object({
  id: z.int(),
  name: z.string(),
  status: z.enum(RUN_STATUSES),
  progress: z.number().min(0).max(1),
  error: z.string().nullable().describe('Why the run failed'),
  created: timeField,
  from: timeField,
  to: timeField,
  satelliteCount: z.int(),
  parentId: z.int().nullable().describe('The run that this is a what-if of, unless it is deleted'),
  branchTime: timeField.nullable().describe('When a what-if departs from its parent'),
});

export type RunView = z.output<typeof runSchema>;

export function runView({ createdMs, fromMs, toMs, branchMs, ...run }: RunEntry): RunView {
  return {
    ...run,
    created: formatTime(createdMs),
    from: formatTime(fromMs),
    to: formatTime(toMs),
    branchTime: branchMs === null ? null : formatTime(branchMs),
  };
}
