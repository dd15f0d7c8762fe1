import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../common/time.ts';
import type { Handoff } from '../twin/run-result.ts';
import { type History, lengthMsOf } from '../twin/summary/gaps.ts';

const MOST_STEPS = 48;
const STEPS_MS = [
  ...[1, 2, 5, 10, 15, 30].map((seconds) => seconds * SECOND_MS),
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE_MS),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR_MS),
  ...[1, 2, 7].map((days) => days * DAY_MS),
];
const LONGEST_STEP_MS = 14 * DAY_MS;

type ByKind<Value> = Record<Handoff['kind'], Value>;

interface ReasonCount extends Pick<Handoff, 'kind' | 'reason'> {
  count: number;
}

export interface HandoffStatistics {
  readonly counts: Readonly<ByKind<number>>;
  /** The commonest first. */
  readonly reasons: readonly Readonly<ReasonCount>[];
  readonly stepS: number;
  /** Counts in each step from the run's start. The last step may be short. */
  readonly overTime: Readonly<ByKind<readonly number[]>>;
  /** Over the kind `handoff`; null if there is none. */
  readonly meanMessages: number | null;
  readonly keysMoved: number;
}

export function handoffStatistics({ handoffs, span }: History): HandoffStatistics {
  const runMs = lengthMsOf(span);
  const stepMs = STEPS_MS.find((step) => runMs <= MOST_STEPS * step) ?? LONGEST_STEP_MS;
  const steps = Math.ceil(runMs / stepMs);
  const zeros = (): number[] => new Array<number>(steps).fill(0);

  const counts: ByKind<number> = { acquire: 0, handoff: 0, loss: 0 };
  const overTime: ByKind<number[]> = { acquire: zeros(), handoff: zeros(), loss: zeros() };
  const reasons = new Map<string, ReasonCount>();
  let messages = 0;
  let keysMoved = 0;

  for (const handoff of handoffs) {
    const { kind, reason, timeMs } = handoff;
    const tally = reasons.get(`${kind} ${reason}`) ?? { kind, reason, count: 0 };
    reasons.set(`${kind} ${reason}`, tally);

    tally.count++;
    counts[kind]++;
    overTime[kind][Math.min(Math.floor((timeMs - span.fromMs) / stepMs), steps - 1)]++;
    keysMoved += handoff.keysMoved;
    if (kind === 'handoff') messages += handoff.messages;
  }

  return {
    counts,
    reasons: [...reasons.values()].sort((a, b) => b.count - a.count),
    stepS: stepMs / SECOND_MS,
    overTime,
    meanMessages: counts.handoff > 0 ? messages / counts.handoff : null,
    keysMoved,
  };
}
