import { DAY_MS, formatTime, HOUR_MS, MINUTE_MS, SECOND_MS } from '../common/time.ts';

const CLOCK_LENGTH = 'hh:mm:ss.sssZ'.length;
const [TWO_DIGITS, THREE_DIGITS] = [2, 3].map((digits) =>
  Array.from({ length: 10 ** digits }, (_, value) => String(value).padStart(digits, '0')),
);

let latest = { day: Number.NaN, date: '' };

/** The same as `formatTime`, and several times as fast for a list in time order. */
export function formatListedTime(timeMs: number): string {
  const wholeMs = Math.round(timeMs);
  const day = Math.floor(wholeMs / DAY_MS);
  if (day !== latest.day) latest = { day, date: formatTime(wholeMs).slice(0, -CLOCK_LENGTH) };

  const clockMs = wholeMs - day * DAY_MS;
  const hours = TWO_DIGITS[Math.floor(clockMs / HOUR_MS)];
  const minutes = TWO_DIGITS[Math.floor((clockMs % HOUR_MS) / MINUTE_MS)];
  const seconds = TWO_DIGITS[Math.floor((clockMs % MINUTE_MS) / SECOND_MS)];
  return `${latest.date}${hours}:${minutes}:${seconds}.${THREE_DIGITS[clockMs % SECOND_MS]}Z`;
}
