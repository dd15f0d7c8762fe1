import { formatTime, SECOND_MS, type TimeSpan, tryParseTime } from '../../server/common/time.ts';

const TIME_OF_DAY = /^(?<hour>\d\d?)(?<rest>:\d\d.*)$/;

export function dateOf(timeMs: number): string {
  return formatTime(Math.floor(timeMs)).slice(0, 10);
}

export function clockOf(timeMs: number): string {
  return formatTime(Math.floor(timeMs)).slice(11, 19);
}

export function dateAndClockOf(timeMs: number): string {
  return `${dateOf(timeMs)} ${clockOf(timeMs)}`;
}

/** With its date, unless that is the same as at `knownMs`. */
export function clockBeside(timeMs: number, knownMs: number): string {
  return dateOf(timeMs) === dateOf(knownMs) ? clockOf(timeMs) : dateAndClockOf(timeMs);
}

/** With both dates, if they differ. */
export function rangeOf({ fromMs, toMs }: TimeSpan): string {
  return `${clockBeside(fromMs, toMs)} to ${clockBeside(toMs, fromMs)}`;
}

/** Rounds up, so that a countdown never stands at zero before its event. */
export function countdownOf(durationMs: number): string {
  const seconds = Math.ceil(durationMs / SECOND_MS);
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds} s`;
  if (minutes < 60) return `${minutes} min ${seconds % 60} s`;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function describeOutside(timeMs: number, span: TimeSpan): string {
  const range = `${dateAndClockOf(span.fromMs)} to ${dateAndClockOf(span.toMs)} UTC`;
  return `${dateAndClockOf(timeMs)} is outside this run, which lasts from ${range}.`;
}

function dayOnShow(shownMs: number, span: TimeSpan): string {
  // A run's last instant is often midnight, which opens a day that the run does not cover.
  return dateOf(Math.min(shownMs, span.toMs - 1));
}

/** Puts the day that is on show in front of a time of day. Any other text stays as it is. */
export function withDay(text: string, shownMs: number, span: TimeSpan): string {
  const parts = TIME_OF_DAY.exec(text.trim())?.groups;
  return parts ? `${dayOnShow(shownMs, span)} ${parts.hour.padStart(2, '0')}${parts.rest}` : text;
}

/** Reads a typed UTC time. A time of day alone is taken to be on the day that is on show. */
export function readTypedTime(
  text: string,
  shownMs: number,
  span: TimeSpan,
): { timeMs: number } | { error: string } {
  const timeMs = tryParseTime(withDay(text, shownMs, span));

  if (timeMs === null) {
    const day = dayOnShow(shownMs, span);
    return { error: `"${text}" is not a time. Type it in UTC, as 18:30 or ${day} 18:30:00.` };
  }
  if (timeMs < span.fromMs || timeMs > span.toMs) return { error: describeOutside(timeMs, span) };
  return { timeMs };
}
