import type { TimeSpan } from '../../common/time.ts';
import type { Handoff } from '../../twin/run-result.ts';

/** A part of a run in which no outage begins or ends. */
export interface Stretch extends TimeSpan {
  /** How many sub-chords are covered. */
  readonly covered: number;
  /** When a satellite takes over from another. */
  readonly handoffTimesMs: readonly number[];
}

export function stretchesOf(handoffs: readonly Handoff[], span: TimeSpan): Stretch[] {
  const stretches: Stretch[] = [];
  let fromMs = span.fromMs;
  let covered = 0;
  let handoffTimesMs: number[] = [];

  for (const { kind, timeMs } of handoffs) {
    if (kind === 'handoff') {
      handoffTimesMs.push(timeMs);
      continue;
    }
    stretches.push({ fromMs, toMs: timeMs, covered, handoffTimesMs });
    fromMs = timeMs;
    covered += kind === 'acquire' ? 1 : -1;
    handoffTimesMs = [];
  }
  stretches.push({ fromMs, toMs: span.toMs, covered, handoffTimesMs });

  return stretches.filter((stretch) => stretch.toMs > stretch.fromMs);
}

/** The mean number of covered sub-chords in each of so many equal slices of the span. */
export function coveredBySlice(
  stretches: readonly Stretch[],
  span: TimeSpan,
  slices: number,
): number[] {
  const means = new Array<number>(slices).fill(0);
  const inSlices = (timeMs: number): number =>
    ((timeMs - span.fromMs) * slices) / (span.toMs - span.fromMs);

  for (const { fromMs, toMs, covered } of stretches) {
    const [from, to] = [inSlices(fromMs), inSlices(toMs)];
    for (let slice = Math.floor(from); slice < to; slice++) {
      means[slice] += covered * (Math.min(to, slice + 1) - Math.max(from, slice));
    }
  }
  return means;
}
