import { DAY_MS, type TimeSpan } from '../common/time.ts';
import type { ElementSet } from './element-set.ts';

const TRUSTED_DAYS = 3;

/** Null unless some time in the span is more than three days from the epoch of some set. */
export function ageWarning(sets: readonly ElementSet[], span: TimeSpan): string | null {
  const distancesDays = sets
    .map(({ epochMs }) => Math.max(span.toMs - epochMs, epochMs - span.fromMs) / DAY_MS)
    .filter((days) => days > TRUSTED_DAYS);
  if (distancesDays.length === 0) return null;

  const farthestDays = distancesDays.reduce((most, days) => Math.max(most, days));
  const whose =
    sets.length === 1
      ? 'the satellite'
      : `${format(distancesDays.length)} of ${format(sets.length)} satellites`;
  return (
    `the elements of ${whose} are more than ${TRUSTED_DAYS} days from the times asked for ` +
    `(up to ${format(Math.ceil(farthestDays * 10) / 10)} days); by then drag and manoeuvres can ` +
    'move a low satellite by tens of kilometres, and its passes by seconds or more'
  );
}

function format(value: number): string {
  return String(value).replace(/\B(?=(?:\d{3})+(?:\.|$))/g, ',');
}
