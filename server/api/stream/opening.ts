import { MINUTE_MS, SECOND_MS } from '../../common/time.ts';
import type { Stretch } from './stretches.ts';

const CALM_SPEED = 10;
/** How long a new viewer has to look around before the first handoff. */
const LEAD_MS = 10 * SECOND_MS;
const LONG_STRETCH_MS = 2 * MINUTE_MS;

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
