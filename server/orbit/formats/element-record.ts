// What the reader of any element format hands to the catalogue.
import type { ElementSet } from '../element-set.ts';

export interface SkippedRecord {
  /** Counted from 1. */
  readonly line: number;
  readonly reason: string;
}

export type ElementRecord = ElementSet | SkippedRecord;

/** Any faster, and the whole orbit would lie inside the Earth. */
const FASTEST_REV_PER_DAY = 17.05;

/** 0 or none in practice, and the others in old files. */
const SGP4_TYPES = [0, 1, 2, 3];

const RANGES = [
  { key: 'inclinationDeg', label: 'inclination', most: 180 },
  { key: 'raanDeg', label: 'right ascension of the node', most: 360 },
  { key: 'argOfPerigeeDeg', label: 'argument of perigee', most: 360 },
  { key: 'meanAnomalyDeg', label: 'mean anomaly', most: 360 },
  { key: 'meanMotionRevPerDay', label: 'mean motion', most: FASTEST_REV_PER_DAY },
  { key: 'eccentricity', label: 'eccentricity', most: 0.9999999 },
] as const;

/** Why these elements describe no orbit, or null if they do. */
export function describeImpossibleValue(set: ElementSet): string | null {
  for (const { key, label, most } of RANGES) {
    const value = set[key];
    if (!(value >= 0 && value <= most)) return `the ${label} ${value} is not between 0 and ${most}`;
  }
  return set.meanMotionRevPerDay === 0 ? 'the mean motion is 0' : null;
}

/** Null for SGP4's own ephemeris types. */
export function describeForeignEphemeris(type: string): string | null {
  if (SGP4_TYPES.includes(Number(type))) return null;
  const kind = Number(type) === 4 ? 'SGP4-XP elements (type 4)' : `elements of type ${type}`;
  return `these are ${kind}, which SGP4 cannot propagate`;
}
