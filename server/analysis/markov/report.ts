// All that the model says of one ring, beside real lookups on the same ring.
import { IdSpace } from '../../chord/identifiers.ts';
import { transitionsOfRing } from '../../chord/markov.ts';
import { steadyStateOf } from '../../chord/steady-state.ts';
import { InputError } from '../../common/errors.ts';
import { quote } from '../../common/schema-problem.ts';
import { type Delay, delayOfMessages, delayOfSample, withAnswer } from './delay.ts';
import { hopsOfEvenRing, hopsOfRing } from './hops.ts';
import { rankingOf, toSolvedDecimals } from './ranking.ts';
import { type Degree, type DegreeSummary, degreesOf, summaryOf } from './reach.ts';
import type { NamedRing } from './rings.ts';
import { Routes } from './routes.ts';
import { meanOf, type Shares, sharesOfSample } from './shares.ts';
import { simulateLookups } from './simulation.ts';

/** The delay's distribution is listed until the exact one leaves no more than this. */
const LAST_SHARE = 0.001;
const BITS_PER_DIGIT = 4;

export interface Sampling {
  readonly lookups: number;
  readonly seed: number;
  /** The mean delay of one message. */
  readonly hopMs: number;
}

/** By equation 5-1, by a count over this ring's routes, and from real lookups. */
export interface Compared<Value = number> {
  readonly formula: Value;
  readonly exact: Value;
  readonly simulated: Value;
}

export interface RankedNode extends Degree {
  readonly rank: number;
  readonly node: string;
  readonly chordId: string;
  readonly steadyState: number;
}

export interface NamedTransition {
  readonly from: string;
  readonly to: string;
  readonly probability: number;
}

export interface MarkovReport extends Sampling {
  readonly bits: number;
  /** The best shared node first. */
  readonly nodes: readonly RankedNode[];
  readonly transitions: readonly NamedTransition[];
  readonly hops: readonly (Compared & { readonly hops: number })[];
  readonly delays: readonly (Compared & { readonly withinMs: number })[];
  readonly meanHops: Compared;
  readonly meanDelayMs: Compared;
  readonly delayVariation: Compared;
  readonly degrees: DegreeSummary;
  readonly diameter: number;
}

function each<Value>(values: Compared<Value>, figureOf: (value: Value) => number): Compared {
  return {
    formula: toSolvedDecimals(figureOf(values.formula)),
    exact: toSolvedDecimals(figureOf(values.exact)),
    simulated: toSolvedDecimals(figureOf(values.simulated)),
  };
}

function hopRowsOf(hops: Compared<Shares>): MarkovReport['hops'] {
  const length = Math.max(hops.formula.length, hops.exact.length, hops.simulated.length);
  return Array.from({ length }, (_, count) => ({
    hops: count,
    ...each(hops, (shares) => shares[count] ?? 0),
  }));
}

function delayRowsOf(delays: Compared<Delay>, hopMs: number): MarkovReport['delays'] {
  let last = 0;
  while (delays.exact.shareWithin(last) < 1 - LAST_SHARE) last++;
  return Array.from({ length: last + 1 }, (_, delay) => ({
    withinMs: delay * hopMs,
    ...each(delays, ({ shareWithin }) => shareWithin(delay)),
  }));
}

export function reportOn({ bits, nodes }: NamedRing, sampling: Sampling): MarkovReport {
  const { lookups, seed, hopMs } = sampling;
  const ids = nodes.map(({ id }) => id);
  const routes = new Routes(ids, new IdSpace(bits));
  const matrix = transitionsOfRing(ids, routes.space);
  const steadyState = steadyStateOf(matrix);
  const degrees = degreesOf([routes]);

  const { shares: exact, diameter } = hopsOfRing(routes);
  const formula = hopsOfEvenRing(ids.length);
  const sample = simulateLookups([routes], { lookups, seed, keys: 'local' });
  const hops = { formula, exact, simulated: sharesOfSample(sample.map((one) => one.hops)) };
  const delays = {
    formula: delayOfMessages(withAnswer(formula)),
    exact: delayOfMessages(withAnswer(exact)),
    simulated: delayOfSample(sample.map(({ delay }) => delay)),
  };

  return {
    bits,
    lookups,
    seed,
    hopMs,
    meanHops: each(hops, meanOf),
    meanDelayMs: each(delays, ({ mean }) => mean * hopMs),
    delayVariation: each(delays, ({ variation }) => variation),
    degrees: summaryOf(degrees),
    diameter,
    hops: hopRowsOf(hops),
    delays: delayRowsOf(delays, hopMs),
    nodes: rankingOf(steadyState).map((index, order) => ({
      rank: order + 1,
      node: nodes[index].node,
      chordId: ids[index].toString(16).padStart(Math.ceil(bits / BITS_PER_DIGIT), '0'),
      steadyState: toSolvedDecimals(steadyState[index]),
      ...degrees[index],
    })),
    transitions: matrix.flatMap((row, from) =>
      row.map(({ to, probability }) => ({
        from: nodes[from].node,
        to: nodes[to].node,
        probability,
      })),
    ),
  };
}

/** The whole matrix, one node's row of it, or none of it. */
export interface Rows {
  readonly matrix: boolean;
  readonly node?: string | undefined;
}

/** @param place The option or parameter that names the node. */
export function withRows(report: MarkovReport, rows: Rows, place: string): MarkovReport {
  const { matrix, node } = rows;
  if (node === undefined) return matrix ? report : { ...report, transitions: [] };

  const transitions = report.transitions.filter(({ from }) => from === node);
  if (transitions.length > 0) return { ...report, transitions };
  throw new InputError(`${place}: ${quote(node)} is not on this ring`);
}
