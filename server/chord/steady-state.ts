// The steady state of a sparse Markov chain. Plain iteration takes thousands of rounds on a large
// ring, so Gauss-Seidel sweeps are sped up by the generalized conjugate residual method.

export interface Transition {
  /** The index of a state. */
  readonly to: number;
  readonly probability: number;
}

/** A row for each state, without its zeros. */
export type Matrix = readonly (readonly Transition[])[];

/** Undamped sweeps can swing between two answers for ever. */
const DAMPING = 0.9;
const SWEEPS_PER_STEP = 6;
const STEPS_PER_ROUND = 40;
const MOST_ROUNDS = 200;
/** Of the residual's length, as a share of the answer's. */
const TOLERANCE = 1e-14;

/** The transitions between different states, by the state that they lead to. */
class Inflows {
  readonly #starts: Int32Array;
  readonly #sources: Int32Array;
  readonly #weights: Float64Array;

  constructor(matrix: Matrix) {
    const columns = matrix.map((): { from: number; probability: number }[] => []);
    const leaving = new Float64Array(matrix.length);
    for (const [from, row] of matrix.entries()) {
      for (const { to, probability } of row) {
        if (to === from) continue;
        columns[to].push({ from, probability });
        leaving[from] += probability;
      }
    }

    this.#starts = new Int32Array(matrix.length + 1);
    for (const [to, column] of columns.entries()) {
      this.#starts[to + 1] = this.#starts[to] + column.length;
    }
    this.#sources = Int32Array.from(columns.flat(), ({ from }) => from);
    this.#weights = Float64Array.from(
      columns.flatMap((column, to) => column.map(({ probability }) => probability / leaving[to])),
    );
  }

  /** How far some sweeps move the shares. It is linear, and nothing at the steady state. */
  changeOf(shares: Float64Array): Float64Array {
    const [starts, sources, weights] = [this.#starts, this.#sources, this.#weights];
    const swept = shares.slice();
    for (let sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
      for (let to = 0; to < swept.length; to++) {
        let inflow = 0;
        for (let at = starts[to]; at < starts[to + 1]; at++) {
          inflow += weights[at] * swept[sources[at]];
        }
        swept[to] += DAMPING * (inflow - swept[to]);
      }
    }
    addTo(swept, shares, -1);
    return swept;
  }
}

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

function addTo(target: Float64Array, other: Float64Array, times: number): void {
  for (let at = 0; at < target.length; at++) target[at] += times * other[at];
}

function isSettled(change: Float64Array, shares: Float64Array): boolean {
  return dot(change, change) <= TOLERANCE ** 2 * dot(shares, shares);
}

/** Moves the shares along one direction after another, each time to where they change least. */
function improve(inflows: Inflows, shares: Float64Array, change: Float64Array): void {
  const taken: { direction: Float64Array; effect: Float64Array; square: number }[] = [];

  while (taken.length < STEPS_PER_ROUND && !isSettled(change, shares)) {
    const direction = change.slice();
    const effect = inflows.changeOf(direction);
    for (const earlier of taken) {
      const overlap = dot(effect, earlier.effect) / earlier.square;
      addTo(effect, earlier.effect, -overlap);
      addTo(direction, earlier.direction, -overlap);
    }

    const square = dot(effect, effect);
    if (square <= TOLERANCE * dot(change, change)) return;
    const stride = -dot(change, effect) / square;
    addTo(shares, direction, stride);
    addTo(change, effect, stride);
    taken.push({ direction, effect, square });
  }
}

/** The shares π with π P = π that add up to 1. Every state must be able to reach every other. */
export function steadyStateOf(matrix: Matrix): number[] {
  if (matrix.length <= 1) return matrix.map(() => 1);

  const inflows = new Inflows(matrix);
  const shares = new Float64Array(matrix.length).fill(1 / matrix.length);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const change = inflows.changeOf(shares);
    addTo(shares, change, 1);
    if (isSettled(change, shares)) {
      const total = shares.reduce((sum, share) => sum + share, 0);
      return Array.from(shares, (share) => Math.max(share / total, 0));
    }
    improve(inflows, shares, inflows.changeOf(shares));
  }
  throw new Error(`a chain of ${matrix.length} states did not settle`);
}
