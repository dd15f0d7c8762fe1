// An experiment's readings, pooled and set beside the published figures.
import { type Estimate, estimateOf } from '../estimate.ts';
import type { Experiment, Figure, Reading, Size } from './experiment.ts';

/** What floating point may add to a figure that must agree exactly. */
const ROUNDING = 1e-9;

export interface Settings {
  readonly size: Size;
  readonly seed: number;
}

export interface Result extends Estimate {
  readonly series: string | null;
  readonly x: number | null;
  readonly published: number | null;
  /** Whether our mean is within the figure's tolerance. Null if that is not judged. */
  readonly agrees: boolean | null;
}

export interface FigureOutcome extends Pick<Figure, 'name' | 'unit'> {
  readonly xLabel: string | null;
  readonly xScale: 'linear' | 'log';
  readonly tolerance: number | null;
  /** By series, in order of first reading, and then by x. */
  readonly results: readonly Result[];
}

export interface Outcome extends Pick<Experiment, 'name' | 'title' | 'source'> {
  readonly setUp: string;
  readonly figures: readonly FigureOutcome[];
}

export function outcomeOf(
  experiment: Experiment,
  size: Size,
  readings: readonly Reading[],
): Outcome {
  const { name, title, source } = experiment;
  for (const { figure, value } of readings) {
    const isKnown = experiment.figures.some((each) => each.name === figure);
    if (!isKnown) throw new Error(`${name} has no figure "${figure}"`);
    if (!Number.isFinite(value)) throw new Error(`${name} read ${value} for "${figure}"`);
  }

  const figures = experiment.figures.map((figure): FigureOutcome => {
    const { xLabel = null, xScale = 'linear', tolerance = null } = figure;
    const own = readings.filter((reading) => reading.figure === figure.name);
    const results = groupsOf(own, ({ series }) => series)
      .map((series) => series.toSorted((a, b) => (a.x ?? 0) - (b.x ?? 0)))
      .flatMap((series) => groupsOf(series, ({ x }) => x))
      .map((pool) => resultOf(figure, pool));
    return { name: figure.name, unit: figure.unit, xLabel, xScale, tolerance, results };
  });

  const read = figures.filter(({ results }) => results.length > 0);
  return { name, title, source, setUp: experiment.setUp(size), figures: read };
}

function groupsOf(readings: Reading[], keyOf: (reading: Reading) => unknown): Reading[][] {
  const keys = [...new Set(readings.map(keyOf))];
  return keys.map((key) => readings.filter((reading) => keyOf(reading) === key));
}

function resultOf(figure: Figure, pool: readonly Reading[]): Result {
  const [first] = pool;
  const estimate = estimateOf(pool.map(({ value }) => value));
  const published = figure.published?.(first) ?? null;

  const { tolerance } = figure;
  const agrees =
    published === null || tolerance === undefined
      ? null
      : Math.abs(estimate.mean - published) <= tolerance * Math.abs(published) + ROUNDING;
  return { series: first.series ?? null, x: first.x ?? null, ...estimate, published, agrees };
}
