// What the reader of any element format hands to the catalogue.
import type { ElementSet } from './element-set.ts';

export interface SkippedRecord {
  /** Counted from 1. */
  readonly line: number;
  readonly reason: string;
}

export type ElementRecord = ElementSet | SkippedRecord;

/** Any faster, and the whole orbit would lie inside the Earth. */
const FASTEST_REV_PER_DAY = 17.05;

/** Why these elements describe no orbit, or null if they do. */
export function describeImpossibleValue(set: ElementSet): string | null {
  const ranges: [label: string, value: number, most: number][] = [
    ['inclination', set.inclinationDeg, 180],
    ['right ascension of the node', set.raanDeg, 360],
    ['argument of perigee', set.argOfPerigeeDeg, 360],
    ['mean anomaly', set.meanAnomalyDeg, 360],
    ['mean motion', set.meanMotionRevPerDay, FASTEST_REV_PER_DAY],
  ];
  for (const [label, value, most] of ranges) {
    if (!(value >= 0 && value <= most)) return `the ${label} ${value} is not between 0 and ${most}`;
  }
  return set.meanMotionRevPerDay === 0 ? 'the mean motion is 0' : null;
}
