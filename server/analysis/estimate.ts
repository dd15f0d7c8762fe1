import studentQuantile from '@stdlib/stats-base-dists-t-quantile';

const CONFIDENCE = 0.95;

export interface Estimate {
  readonly mean: number;
  /** Half the width of the mean's 95 % confidence interval. One value gives none. */
  readonly margin: number | null;
  readonly count: number;
}

export function meanOf(values: readonly number[]): number {
  // Summed as differences, equal values give themselves exactly.
  const [first] = values;
  return first + values.reduce((sum, value) => sum + (value - first), 0) / values.length;
}

/** Of a sample: the divisor is one less than its size. */
export function varianceOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
}

/** By Student's t, from independent values. */
export function estimateOf(values: readonly number[]): Estimate {
  const mean = meanOf(values);
  const count = values.length;
  if (count < 2) return { mean, margin: null, count };

  const t = studentQuantile((1 + CONFIDENCE) / 2, count - 1);
  return { mean, margin: t * Math.sqrt(varianceOf(values) / count), count };
}

/** By how many per cent a cost is below another. */
export function gainOf(cost: number, usualCost: number): number {
  return 100 * (1 - cost / usualCost);
}
