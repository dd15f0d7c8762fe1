/** Probabilities that agree to so many decimals differ only by rounding. */
const DECIMALS = 12;

export function toSolvedDecimals(probability: number): number {
  return Number(probability.toFixed(DECIMALS));
}

/** The nodes' indices, the best shared node first. Of equals, the lower id comes first. */
export function rankingOf(steadyState: readonly number[]): number[] {
  const shares = steadyState.map(toSolvedDecimals);
  return [...shares.keys()].sort((first, second) => shares[second] - shares[first]);
}
