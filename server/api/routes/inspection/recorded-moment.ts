import { InputError } from '../../../common/errors.ts';
import { formatTime, type TimeSpan } from '../../../common/time.ts';
import { Orbit } from '../../../orbit/orbit.ts';
import type { Recording } from '../../../store/recording.ts';
import { timeParameter } from '../../parameters.ts';

export const atParameter = timeParameter.describe("ISO 8601, from the run's start to its end");

/** The whole millisecond that `at` names. */
export function momentIn({ fromMs, toMs }: TimeSpan, atMs: number): number {
  const timeMs = Math.round(atMs);
  if (timeMs >= fromMs && timeMs <= toMs) return timeMs;

  const span = `${formatTime(fromMs)} to ${formatTime(toMs)}`;
  throw new InputError(`at: ${formatTime(timeMs)} is outside the run, which lasts from ${span}`);
}

export function orbitOf({ elementSets }: Recording, satelliteId: number): Orbit | null {
  const set = elementSets.find(({ id }) => id === satelliteId);
  return set ? new Orbit(set) : null;
}
