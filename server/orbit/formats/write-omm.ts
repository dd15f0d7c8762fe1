import { formatTime, SECOND_MS } from '../../common/time.ts';
import type { ElementSet } from '../element-set.ts';

/** Finer than a number of milliseconds since 1970 can tell. */
const SECOND_DECIMALS = 12;

/** OMM JSON, a set to a line, which reads back to the very same numbers. */
export function writeOmmJson(sets: readonly ElementSet[]): string {
  return `[\n${sets.map((set) => JSON.stringify(messageOf(set))).join(',\n')}\n]\n`;
}

function messageOf(set: ElementSet): Record<string, unknown> {
  return {
    OBJECT_NAME: set.name,
    NORAD_CAT_ID: set.id,
    EPOCH: exactTimeOf(set.epochMs),
    MEAN_MOTION: set.meanMotionRevPerDay,
    ECCENTRICITY: set.eccentricity,
    INCLINATION: set.inclinationDeg,
    RA_OF_ASC_NODE: set.raanDeg,
    ARG_OF_PERICENTER: set.argOfPerigeeDeg,
    MEAN_ANOMALY: set.meanAnomalyDeg,
    BSTAR: set.bstarPerEarthRadius,
  };
}

function exactTimeOf(timeMs: number): string {
  const wholeMs = Math.floor(timeMs / SECOND_MS) * SECOND_MS;
  const fraction = ((timeMs - wholeMs) / SECOND_MS).toFixed(SECOND_DECIMALS).slice(1);
  return formatTime(wholeMs).replace('.000Z', fraction);
}
