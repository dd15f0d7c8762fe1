// Weights that turn samples of a function into the coefficients of the polynomial through them.
import { type Polynomial, TERMS } from './polynomial.ts';

/**
 * Nodes lie in pairs, at -x and x. The even coefficients then follow from the pairs' sums and the
 * odd ones from their differences, which halves the work.
 */
export class Stencil {
  /** In rising order. */
  readonly nodes: readonly number[];
  /** For each pair, from the outermost in: its weight in each term. */
  readonly #weights: Float64Array;
  /** Each node's weight in the highest power, which need not be a kept one. */
  readonly #topWeights: Float64Array;

  /** @param positiveNodes In rising order; at least half as many as `TERMS`. */
  constructor(positiveNodes: readonly number[]) {
    const outermostFirst = positiveNodes.toReversed();
    this.nodes = [...outermostFirst.map((node) => -node), ...positiveNodes];

    const bases = outermostFirst.map((node) => lagrangeBasis(node, this.nodes));
    this.#weights = Float64Array.from(bases.flatMap((basis) => basis.slice(0, TERMS)));
    this.#topWeights = Float64Array.from(bases, (basis) => basis[basis.length - 1]);
  }

  /**
   * Fits one axis of interleaved x, y and z.
   * @param first The index in `samples` of that axis at the first node.
   * @returns The coefficient of the highest power, which is small where the fit is good.
   */
  fit(samples: Float64Array, first: number, polynomial: Polynomial): number {
    const weights = this.#weights;
    const topWeights = this.#topWeights;
    const last = first + 3 * (this.nodes.length - 1);
    let top = 0;

    // Sums that stay in registers make this three times as fast as a loop over the terms.
    let term0 = 0;
    let term1 = 0;
    let term2 = 0;
    let term3 = 0;
    let term4 = 0;
    let term5 = 0;
    let term6 = 0;
    let term7 = 0;

    for (let pair = 0; pair < topWeights.length; pair++) {
      const sum = samples[last - 3 * pair] + samples[first + 3 * pair];
      const difference = samples[last - 3 * pair] - samples[first + 3 * pair];
      const row = TERMS * pair;
      term0 += weights[row] * sum;
      term1 += weights[row + 1] * difference;
      term2 += weights[row + 2] * sum;
      term3 += weights[row + 3] * difference;
      term4 += weights[row + 4] * sum;
      term5 += weights[row + 5] * difference;
      term6 += weights[row + 6] * sum;
      term7 += weights[row + 7] * difference;
      top += topWeights[pair] * difference;
    }

    polynomial.term0 = term0;
    polynomial.term1 = term1;
    polynomial.term2 = term2;
    polynomial.term3 = term3;
    polynomial.term4 = term4;
    polynomial.term5 = term5;
    polynomial.term6 = term6;
    polynomial.term7 = term7;
    return top;
  }
}

/** The polynomial that is 1 at one node and 0 at the others, lowest power first. */
function lagrangeBasis(node: number, nodes: readonly number[]): number[] {
  let basis = [1];
  for (const other of nodes) {
    if (other === node) continue;

    const raised = [0, ...basis];
    const kept = [...basis, 0];
    basis = raised.map((term, power) => (term - other * kept[power]) / (node - other));
  }
  return basis;
}
