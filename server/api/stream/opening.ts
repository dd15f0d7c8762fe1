import { MINUTE_MS, SECOND_MS } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import type { Stretch } from './stretches.ts';

const CALM_SPEED = 10;
/** How long a new viewer has to look around before the first handoff. */
const LEAD_MS = 10 * SECOND_MS;
const LONG_STRETCH_MS = 2 * MINUTE_MS;
/** At the calm speed, a shorter run would be over within a minute. */
const LONG_RUN_MS = 10 * MINUTE_MS;

interface Opening {
  readonly timeMs: number;
  readonly speed: number;
}

/** What makes a stretch worth showing, the weightiest first. */
function meritsOf({ fromMs, toMs, count, handoffTimesMs }: Stretch): number[] {
  const durationMs = toMs - fromMs;
  const isLongAndConnected = count > 0 && durationMs >= LONG_STRETCH_MS;
  return [Number(handoffTimesMs.length > 0), Number(isLongAndConnected), count, durationMs];
}

function betterOf(first: Stretch, second: Stretch): Stretch {
  const [firstMerits, secondMerits] = [meritsOf(first), meritsOf(second)];
  const deciding = firstMerits.findIndex((merit, index) => merit !== secondMerits[index]);
  return deciding >= 0 && secondMerits[deciding] > firstMerits[deciding] ? second : first;
}

/** With no satellites there are only lookups to watch, so it opens at the first. */
export function groundOpeningOf(recording: Recording): Opening {
  const { fromMs, toMs } = recording.span;
  const speed = toMs - fromMs < LONG_RUN_MS ? 1 : CALM_SPEED;

  // It looks ahead in growing steps, as a run may hold few or a million.
  for (let reachMs = SECOND_MS; reachMs < 2 * (toMs - fromMs); reachMs *= 2) {
    const [first] = recording.lookupsIn({ fromMs, toMs: fromMs + reachMs });
    if (first) return { timeMs: first.timeMs, speed };
  }
  return { timeMs: fromMs, speed };
}

/** Shortly before a handoff, in a long stretch with as many sub-chords connected as possible. */
export function openingOf(stretches: readonly Stretch[]): Opening {
  const { fromMs, handoffTimesMs } = stretches.reduce(betterOf);
  if (handoffTimesMs.length === 0) return { timeMs: fromMs, speed: CALM_SPEED };

  const calmLeadMs = LEAD_MS * CALM_SPEED;
  const handoffMs = handoffTimesMs.find((timeMs) => timeMs - calmLeadMs >= fromMs);
  if (handoffMs !== undefined) return { timeMs: handoffMs - calmLeadMs, speed: CALM_SPEED };

  // Every handoff comes early in the stretch, and only real time leaves room to look around.
  return { timeMs: Math.max(fromMs, handoffTimesMs[0] - LEAD_MS), speed: 1 };
}
