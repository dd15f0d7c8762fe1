import type { TimeSpan } from '../../common/time.ts';
import type { Steps } from './turns.ts';
import type { Way, WayChange } from './ways.ts';

const CHANGES_PER_STEP = 2000;

/** A part of a run in which the number of sub-chords that count stays the same. */
export interface Stretch extends TimeSpan {
  readonly count: number;
  /** When a satellite takes over from another. */
  readonly handoffTimesMs: readonly number[];
}

export function isCovered({ way }: Way): boolean {
  return way === 'served';
}

export function isConnected({ way }: Way): boolean {
  return way !== 'outage' && way !== 'ground';
}

export function* stretchesOf(
  changes: readonly WayChange[],
  span: TimeSpan,
  counts: (way: Way) => boolean,
): Steps<Stretch[]> {
  const stretches: Stretch[] = [];
  const latest = new Map<string, Way>();
  let fromMs = span.fromMs;
  let count = 0;
  let handoffTimesMs: number[] = [];

  for (const [index, change] of changes.entries()) {
    if (index % CHANGES_PER_STEP === 0) yield;
    const { timeMs, subChord } = change;
    const last = latest.get(subChord);
    latest.set(subChord, change);
    if (last && isCovered(last) && isCovered(change)) handoffTimesMs.push(timeMs);

    const step = Number(counts(change)) - Number(last !== undefined && counts(last));
    if (step === 0) continue;
    stretches.push({ fromMs, toMs: timeMs, count, handoffTimesMs });
    fromMs = timeMs;
    count += step;
    handoffTimesMs = [];
  }
  stretches.push({ fromMs, toMs: span.toMs, count, handoffTimesMs });

  return stretches.filter((stretch) => stretch.toMs > stretch.fromMs);
}

/** The mean count in each of so many equal slices of the span. */
export function countBySlice(
  stretches: readonly Stretch[],
  span: TimeSpan,
  slices: number,
): number[] {
  const means = new Array<number>(slices).fill(0);
  const inSlices = (timeMs: number): number =>
    ((timeMs - span.fromMs) * slices) / (span.toMs - span.fromMs);

  for (const { fromMs, toMs, count } of stretches) {
    const [from, to] = [inSlices(fromMs), inSlices(toMs)];
    for (let slice = Math.floor(from); slice < to; slice++) {
      means[slice] += count * (Math.min(to, slice + 1) - Math.max(from, slice));
    }
  }
  return means;
}
