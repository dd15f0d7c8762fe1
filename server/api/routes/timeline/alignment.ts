// Two runs on one axis, which counts from 0.
import { InputError } from '../../../common/errors.ts';
import { SECOND_MS, type TimeSpan } from '../../../common/time.ts';

export const ALIGNMENTS = ['clock', 'start'] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

export interface Axis {
  readonly align: Alignment;
  /** For each run, its own time at the axis's 0. */
  readonly zerosMs: readonly number[];
  /** Until the later end. */
  readonly lengthMs: number;
}

/** Unless told, by the clock if the runs overlap, and else by their starts. */
export function axisOf(spans: readonly TimeSpan[], asked: Alignment | undefined): Axis {
  const startsMs = spans.map(({ fromMs }) => fromMs);
  const overlap = Math.max(...startsMs) < Math.min(...spans.map(({ toMs }) => toMs));
  const align = asked ?? (overlap ? 'clock' : 'start');

  const zerosMs = align === 'start' ? startsMs : startsMs.map(() => Math.min(...startsMs));
  return { align, zerosMs, lengthMs: Math.max(...spans.map(({ toMs }, at) => toMs - zerosMs[at])) };
}

export function windowOn({ lengthMs }: Axis, fromS = 0, toS = Infinity): TimeSpan {
  const window = { fromMs: fromS * SECOND_MS, toMs: Math.min(toS * SECOND_MS, lengthMs) };
  if (window.fromMs < window.toMs) return window;
  throw new InputError(
    `fromS: must be before toS, and before the end at ${lengthMs / SECOND_MS} s`,
  );
}

/** What a window shows of a run, in the run's own time. Null if that is nothing. */
export function partOfRun(window: TimeSpan, zeroMs: number, run: TimeSpan): TimeSpan | null {
  const fromMs = Math.max(zeroMs + window.fromMs, run.fromMs);
  const toMs = Math.min(zeroMs + window.toMs, run.toMs);
  return fromMs < toMs ? { fromMs, toMs } : null;
}
