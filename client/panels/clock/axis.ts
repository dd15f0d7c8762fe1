import {
  DAY_MS,
  HOUR_MS,
  MINUTE_MS,
  SECOND_MS,
  type TimeSpan,
} from '../../../server/common/time.ts';
import { clockOf, dateOf } from '../../state/time-text.ts';

const STEPS_MS = [
  ...[1, 2, 5, 10, 15, 30].map((seconds) => seconds * SECOND_MS),
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE_MS),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR_MS),
];

export interface Tick {
  readonly timeMs: number;
  readonly text: string;
}

/** At round times of UTC. Midnight shows its date. */
export function ticksOf({ fromMs, toMs }: TimeSpan, mostTicks: number): Tick[] {
  const leastStepMs = (toMs - fromMs) / mostTicks;
  const stepMs =
    STEPS_MS.find((step) => step >= leastStepMs) ?? Math.ceil(leastStepMs / DAY_MS) * DAY_MS;

  const ticks: Tick[] = [];
  for (let timeMs = Math.ceil(fromMs / stepMs) * stepMs; timeMs <= toMs; timeMs += stepMs) {
    const clock = stepMs < MINUTE_MS ? clockOf(timeMs) : clockOf(timeMs).slice(0, 5);
    ticks.push({ timeMs, text: timeMs % DAY_MS === 0 ? dateOf(timeMs) : clock });
  }
  return ticks;
}
