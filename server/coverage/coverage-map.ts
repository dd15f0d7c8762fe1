// A map of the whole Earth's coverage that takes seconds, however large the constellation.
import { toThousandths } from '../common/rounding.ts';
import { HOUR_MS, MINUTE_MS, type TimeSpan } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { gridSites, measureCoverage } from './coverage.ts';

const CELL_DEG = 5;
/** The work grows with satellites × time, so a larger constellation gets a shorter span. */
const SATELLITE_HOURS = 2000;
const SPAN_STEP_MS = 10 * MINUTE_MS;
const LONGEST_SPAN_MS = 24 * HOUR_MS;

/** Each list has a value per cell: rows from south to north, each from west to east. */
export interface CoverageMap {
  readonly cellDeg: number;
  readonly coveredFractions: number[];
  readonly meansInView: number[];
}

/** As much of the start of a span as a map of so many satellites can afford. */
export function mappedSpanOf({ fromMs, toMs }: TimeSpan, satelliteCount: number): TimeSpan {
  const steps = Math.floor((SATELLITE_HOURS * HOUR_MS) / satelliteCount / SPAN_STEP_MS);
  const lengthMs = Math.min(Math.max(steps, 1) * SPAN_STEP_MS, LONGEST_SPAN_MS);
  return { fromMs, toMs: Math.min(toMs, fromMs + lengthMs) };
}

export async function mapCoverage(
  sets: readonly ElementSet[],
  span: TimeSpan,
  maskDeg: number,
): Promise<CoverageMap> {
  const cells = gridSites(CELL_DEG, 'the map').map((cell) => ({ ...cell, maskDeg }));
  const coverages = await measureCoverage(sets, cells, span, { threads: 1 });
  return {
    cellDeg: CELL_DEG,
    coveredFractions: coverages.map(({ coveredFraction }) => toThousandths(coveredFraction)),
    meansInView: coverages.map(({ meanInView }) => toThousandths(meanInView)),
  };
}
