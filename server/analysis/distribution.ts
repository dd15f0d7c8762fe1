// How a set of values that are never negative is spread.

const MOST_BINS = 30;
const ROUND_STEPS = [1, 2, 5, 10];
/** A few very slow values would otherwise squeeze all the others into the first bin. */
const CHARTED_SHARE = 0.99;

/** Bin n holds the values from n widths, inclusive, to n + 1 widths. */
export interface Bins {
  readonly binWidth: number;
  readonly binCount: number;
}

/** Each percentile is a value that occurs: the least with that share at or below it. */
export interface Distribution {
  readonly count: number;
  readonly mean: number;
  readonly least: number;
  readonly median: number;
  readonly p90: number;
  readonly p99: number;
  readonly most: number;
  readonly binWidth: number;
  readonly counts: readonly number[];
  /** How many lie past the last bin. */
  readonly beyond: number;
}

/** Bins of a round width that suit each of the sets, so that they can share a chart. */
export function binsFor(sets: readonly (readonly number[])[], leastWidth: number): Bins {
  const tops = sets
    .filter((values) => values.length > 0)
    .map((values) => percentileOf(Float64Array.from(values).sort(), CHARTED_SHARE));
  const top = Math.max(0, ...tops);

  const binWidth = roundUp(Math.max(top / MOST_BINS, leastWidth));
  return { binWidth, binCount: Math.floor(top / binWidth) + 1 };
}

/** Null if there are no values. */
export function distributionOf(values: readonly number[], bins: Bins): Distribution | null {
  if (values.length === 0) return null;
  const sorted = Float64Array.from(values).sort();

  const counts = new Array<number>(bins.binCount).fill(0);
  let beyond = 0;
  let sum = 0;
  for (const value of values) {
    const bin = Math.floor(value / bins.binWidth);
    if (bin < bins.binCount) counts[bin]++;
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
    binWidth: bins.binWidth,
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
