import type { ScaleOptions } from '@observablehq/plot';
import { DAY_MS, MINUTE_MS, SECOND_MS, type TimeSpan } from '../../../server/common/time.ts';
import { clockOf, dateOf } from '../../state/time-text.ts';

/** UTC on a 24-hour clock. In a span of several days, midnight shows the date. */
export function timeAxis({ fromMs, toMs }: TimeSpan): ScaleOptions {
  const lengthMs = toMs - fromMs;
  const tickFormat = (date: Date): string => {
    const timeMs = date.getTime();
    if (lengthMs > DAY_MS && timeMs % DAY_MS === 0) return dateOf(timeMs).slice(5);
    if (timeMs % SECOND_MS !== 0) return '';
    return lengthMs < 3 * MINUTE_MS || timeMs % MINUTE_MS !== 0
      ? clockOf(timeMs)
      : clockOf(timeMs).slice(0, 5);
  };
  return { type: 'utc', domain: [fromMs, toMs], tickFormat };
}
