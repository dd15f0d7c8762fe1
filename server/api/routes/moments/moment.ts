import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { formatTime } from '../../../common/time.ts';
import type { Moment } from '../../../jobs/moments.ts';
import type { Recording } from '../../../store/recording.ts';
import { timeParameter } from '../../parameters.ts';

export const momentParameters = z.strictObject({
  at: timeParameter.describe("ISO 8601, from the run's start to its end"),
});

export function momentIn({ runId, span }: Recording, atMs: number): Moment {
  const timeMs = Math.round(atMs);
  if (span.fromMs <= timeMs && timeMs <= span.toMs) return { runId, timeMs };

  const whole = `${formatTime(span.fromMs)} to ${formatTime(span.toMs)}`;
  throw new InputError(`at: ${formatTime(timeMs)} is outside the run, which lasts from ${whole}`);
}
