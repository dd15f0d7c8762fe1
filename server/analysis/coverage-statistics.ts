import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../common/time.ts';
import { findGaps, type Gap, type History, lengthMsOf } from '../twin/summary/gaps.ts';
import { type Distribution, distributionOf } from './distribution.ts';

/** Gaps of seconds and of hours occur in one run, so each bin is a few times the last. */
const LENGTH_EDGES_S = [
  ...[0, 3, 10, 30].map((seconds) => seconds * SECOND_MS),
  ...[1, 3, 10, 30].map((minutes) => minutes * MINUTE_MS),
  ...[1, 3, 10].map((hours) => hours * HOUR_MS),
  ...[1, 3, 10, 30, 100, 400].map((days) => days * DAY_MS),
].map((edgeMs) => edgeMs / SECOND_MS);
const FEWEST_BINS = 5;

export interface Coverage {
  /** The share of the run with a satellite of its own. */
  readonly coveredFraction: number;
  /** The share with any way to the sky. */
  readonly connectedFraction: number;
  readonly gaps: number;
  readonly outages: number;
  readonly longestGapS: number;
  readonly longestOutageS: number;
}

/** The fractions are means over the sub-chords, and the counts are sums. */
export interface CoverageStatistics extends Coverage {
  readonly subChords: readonly (Coverage & { readonly name: string })[];
  /** The two share their bins. */
  readonly gapS: Distribution | null;
  readonly outageS: Distribution | null;
}

export function coverageStatistics(history: History): CoverageStatistics {
  const { subChords, span } = history;
  const { gap, outage } = findGaps(history);
  const runS = lengthMsOf(span) / SECOND_MS;
  const gapsOf = lengthsBySubChord(gap);
  const outagesOf = lengthsBySubChord(outage);
  const [gapsS, outagesS] = [gap.map(lengthSOf), outage.map(lengthSOf)];

  const overall = coverageOf(gapsS, outagesS, runS * subChords.length);
  const bins = LENGTH_EDGES_S.filter((edgeS) => edgeS <= overall.longestGapS).length;
  const edgesS = LENGTH_EDGES_S.slice(0, Math.max(bins, FEWEST_BINS) + 1);

  return {
    ...overall,
    subChords: subChords.map((name) => ({
      name,
      ...coverageOf(gapsOf.get(name) ?? [], outagesOf.get(name) ?? [], runS),
    })),
    gapS: distributionOf(gapsS, edgesS),
    outageS: distributionOf(outagesS, edgesS),
  };
}

/** For a run with no satellites: no sub-chord is ever served, and none has a sky to lose. */
export function groundCoverage(subChords: readonly { name: string }[]): CoverageStatistics {
  const none = { ...coverageOf([], [], 1), coveredFraction: 0, connectedFraction: 0 };
  return {
    ...none,
    subChords: subChords.map(({ name }) => ({ name, ...none })),
    gapS: null,
    outageS: null,
  };
}

function coverageOf(gapsS: number[], outagesS: number[], wholeS: number): Coverage {
  const shareOutside = (lengthsS: number[]): number =>
    Math.max(0, 1 - lengthsS.reduce((sum, lengthS) => sum + lengthS, 0) / wholeS);
  const longestOf = (lengthsS: number[]): number =>
    lengthsS.reduce((longest, lengthS) => Math.max(longest, lengthS), 0);

  return {
    coveredFraction: shareOutside(gapsS),
    connectedFraction: shareOutside(outagesS),
    gaps: gapsS.length,
    outages: outagesS.length,
    longestGapS: longestOf(gapsS),
    longestOutageS: longestOf(outagesS),
  };
}

function lengthsBySubChord(gaps: readonly Gap[]): Map<string, number[]> {
  const lengths = new Map<string, number[]>();
  for (const gap of gaps) {
    const lengthsS = lengths.get(gap.subChord) ?? [];
    lengthsS.push(lengthSOf(gap));
    lengths.set(gap.subChord, lengthsS);
  }
  return lengths;
}

function lengthSOf(gap: Gap): number {
  return lengthMsOf(gap) / SECOND_MS;
}
