/** The powers 0 to 7. */
export const TERMS = 8;

/** Fields are read faster than an array's items, and this is the search's innermost loop. */
export class Polynomial {
  term0 = Number.NaN;
  term1 = Number.NaN;
  term2 = Number.NaN;
  term3 = Number.NaN;
  term4 = Number.NaN;
  term5 = Number.NaN;
  term6 = Number.NaN;
  term7 = Number.NaN;
  /** As of the last `moveTo`. */
  value = Number.NaN;
  slope = Number.NaN;

  /** Estrin's scheme, whose products do not wait for one another as those of Horner's do. */
  moveTo(at: number): void {
    const { term0, term1, term2, term3, term4, term5, term6, term7 } = this;
    const square = at * at;
    const fourth = square * square;

    const low = term0 + term1 * at + (term2 + term3 * at) * square;
    const high = term4 + term5 * at + (term6 + term7 * at) * square;
    this.value = low + high * fourth;

    const lowSlope = term1 + 2 * term2 * at + (3 * term3 + 4 * term4 * at) * square;
    const highSlope = 5 * term5 + 6 * term6 * at + 7 * term7 * square;
    this.slope = lowSlope + highSlope * fourth;
  }
}
