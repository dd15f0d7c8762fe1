// The few figures by which runs are compared.
import type { RunSummary } from '../twin/run-result.ts';
import type { Statistics } from './statistics.ts';

export const HEADLINE_KEYS = [
  'coveredFraction',
  'longestGapS',
  'handoffs',
  'foundFraction',
  'medianLatencyMs',
  'p90LatencyMs',
  'p99LatencyMs',
  'stretch',
] as const;

export type HeadlineKey = (typeof HEADLINE_KEYS)[number];

/** Null where there is nothing to measure, as with no lookups or no satellites. */
export type Headlines = Readonly<Record<HeadlineKey, number | null>>;

export function headlinesOf(
  { coverage, handoffs, lookups }: Statistics,
  summary: RunSummary,
): Headlines {
  const ofSky = (value: number): number | null =>
    summary.load.busiestSatelliteId === null ? null : value;

  return {
    coveredFraction: ofSky(coverage.coveredFraction),
    longestGapS: ofSky(coverage.longestGapS),
    handoffs: ofSky(handoffs.counts.handoff),
    foundFraction: lookups.total > 0 ? lookups.found / lookups.total : null,
    medianLatencyMs: lookups.latencyMs?.median ?? null,
    p90LatencyMs: lookups.latencyMs?.p90 ?? null,
    p99LatencyMs: lookups.latencyMs?.p99 ?? null,
    stretch: summary.lookups.stretch,
  };
}
