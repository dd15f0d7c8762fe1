/** A distribution over 0, 1, 2 and so on: the probability of each. */
export type Shares = readonly number[];

export function meanOf(shares: Shares): number {
  return shares.reduce((sum, share, count) => sum + share * count, 0);
}

export function varianceOf(shares: Shares): number {
  const mean = meanOf(shares);
  return shares.reduce((sum, share, count) => sum + share * (count - mean) ** 2, 0);
}

function raisedBy(count: number, shares: Shares): Shares {
  return [...new Array<number>(count).fill(0), ...shares];
}

export function certainly(count: number): Shares {
  return raisedBy(count, [1]);
}

/** One of several, each with its probability. */
export function mixtureOf(parts: readonly (readonly [weight: number, shares: Shares])[]): Shares {
  const mixed: number[] = [];
  for (const [weight, shares] of parts) {
    for (const [count, share] of shares.entries()) {
      mixed[count] = (mixed[count] ?? 0) + weight * share;
    }
  }
  return mixed;
}

/** Of the sum of independent counts. */
export function sumOf(...parts: readonly Shares[]): Shares {
  return parts.reduce(
    (sum, part) => mixtureOf(part.map((share, count) => [share, raisedBy(count, sum)])),
    certainly(0),
  );
}

export function sharesOfSample(counts: readonly number[]): Shares {
  const tally: number[] = [];
  for (const count of counts) tally[count] = (tally[count] ?? 0) + 1;
  return Array.from(tally, (times = 0) => times / counts.length);
}
