// How a set of values that are never negative is spread.

const MOST_BINS = 30;
const ROUND_STEPS = [1, 2, 5, 10];
/** A few very slow values would otherwise squeeze all the others into the first bin. */
const CHARTED_SHARE = 0.99;

/** Each percentile is a value that occurs: the least with that share at or below it. */
export interface Distribution {
  readonly count: number;
  readonly mean: number;
  readonly least: number;
  readonly median: number;
  readonly p90: number;
  readonly p99: number;
  readonly most: number;
  /** Bin n holds the values from edge n, inclusive, to edge n + 1. */
  readonly edges: readonly number[];
  readonly counts: readonly number[];
  /** How many lie past the last bin. */
  readonly beyond: number;
}

/** Even bins of a round, whole width that suit each of the sets, so that they can share a chart. */
export function evenEdgesFor(sets: readonly (readonly number[])[]): number[] {
  const tops = sets
    .filter((values) => values.length > 0)
    .map((values) => percentileOf(Float64Array.from(values).sort(), CHARTED_SHARE));
  const top = Math.max(0, ...tops);

  const width = roundUp(Math.max(top / MOST_BINS, 1));
  return Array.from({ length: Math.floor(top / width) + 2 }, (_, index) => index * width);
}

/** Null if there are no values. @param edges Rising from 0. */
export function distributionOf(
  values: readonly number[],
  edges: readonly number[],
): Distribution | null {
  if (values.length === 0) return null;
  const sorted = Float64Array.from(values).sort();

  const counts = edges.slice(1).map(() => 0);
  let bin = 0;
  let beyond = 0;
  let sum = 0;
  for (const value of sorted) {
    while (bin < counts.length && value >= edges[bin + 1]) bin++;
    if (bin < counts.length) counts[bin]++;
    else beyond++;
    sum += value;
  }

  return {
    count: sorted.length,
    mean: sum / sorted.length,
    least: sorted[0],
    median: percentileOf(sorted, 0.5),
    p90: percentileOf(sorted, 0.9),
    p99: percentileOf(sorted, 0.99),
    most: sorted[sorted.length - 1],
    edges,
    counts,
    beyond,
  };
}

function percentileOf(sorted: Float64Array, share: number): number {
  return sorted[Math.ceil(share * sorted.length) - 1];
}

function roundUp(width: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(width));
  return magnitude * (ROUND_STEPS.find((step) => step * magnitude >= width) ?? 1);
}
