import { InputError } from '../../../common/errors.ts';
import { formatTime, type TimeSpan } from '../../../common/time.ts';

/** Returns the time. @param place The parameter that it came from. */
export function checkInRun(timeMs: number, { fromMs, toMs }: TimeSpan, place: string): number {
  if (timeMs >= fromMs && timeMs <= toMs) return timeMs;
  const run = `${formatTime(fromMs)} to ${formatTime(toMs)}`;
  throw new InputError(
    `${place}: ${formatTime(timeMs)} is outside the run, which lasts from ${run}`,
  );
}
