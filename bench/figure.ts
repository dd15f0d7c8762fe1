// Figures other than a whole process's: a bench file measures them in its own way.

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  /** The most that it may be. Over it, the benchmark fails. */
  readonly limit?: number;
}

export interface Study {
  readonly name: string;
  measure(): Promise<Figure[]>;
}

export function isOverLimit({ value, limit }: Figure): boolean {
  // A figure that could not be measured is not within its limit.
  return limit !== undefined && !(value <= limit);
}

/** The smallest value that this share of them does not exceed. */
export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((first, second) => first - second);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
}
