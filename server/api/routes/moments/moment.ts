import { z } from 'zod';
import type { Moment } from '../../../jobs/moments.ts';
import type { Recording } from '../../../store/recording.ts';
import { checkInRun } from '../../in-run.ts';
import { timeParameter } from '../../parameters.ts';

export const momentParameters = z.strictObject({
  at: timeParameter.describe("ISO 8601, from the run's start to its end"),
});

export function momentIn({ runId, span }: Recording, atMs: number): Moment {
  return { runId, timeMs: checkInRun(Math.round(atMs), span, 'at') };
}
