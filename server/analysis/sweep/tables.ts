// A sweep's findings as rows: for people, and for CSV.
import { type Cell, csvLines } from '../../common/csv.ts';
import type { Estimate } from '../estimate.ts';
import { HEADLINE_KEYS, type HeadlineKey } from '../headlines.ts';
import { estimateText, type TextTable } from '../report/numbers.ts';
import type { Findings, PointFindings } from './findings.ts';
import { valueText } from './grid.ts';

const HEADINGS: Readonly<Record<HeadlineKey, string>> = {
  coveredFraction: 'Covered (%)',
  longestGapS: 'Longest gap (s)',
  handoffs: 'Handoffs',
  foundFraction: 'Found (%)',
  medianLatencyMs: 'Median latency (ms)',
  p90LatencyMs: 'p90 (ms)',
  p99LatencyMs: 'p99 (ms)',
  stretch: 'Stretch',
};

export interface Measure {
  readonly key: HeadlineKey;
  readonly heading: string;
  /** In the heading's unit. */
  of(point: PointFindings): Estimate | null;
}

/** Those that any point has. */
export function measuresOf({ points }: Findings): Measure[] {
  return HEADLINE_KEYS.filter((key) => points.some(({ estimates }) => estimates[key])).map(
    (key) => ({
      key,
      heading: HEADINGS[key],
      of({ estimates }): Estimate | null {
        const estimate = estimates[key];
        if (!estimate || !key.endsWith('Fraction')) return estimate ?? null;
        return {
          ...estimate,
          mean: 100 * estimate.mean,
          margin: estimate.margin && 100 * estimate.margin,
        };
      },
    }),
  );
}

export function findingsTable(findings: Findings): TextTable {
  const measures = measuresOf(findings);
  const textOf = (estimate: Estimate | null): string => {
    if (!estimate) return '';
    const isOfSome = estimate.count < findings.seeds;
    return estimateText(estimate) + (isOfSome ? ` (${estimate.count} of ${findings.seeds})` : '');
  };
  return {
    columns: [...findings.varied, ...measures.map(({ heading }) => heading)],
    rows: findings.points.map((point) => [
      ...point.values.map(valueText),
      ...measures.map((measure) => textOf(measure.of(point))),
    ]),
  };
}

/** A row for each point: each figure's mean, the ends of its interval, and the seeds that have it. */
export function pointsCsv({ varied, points }: Findings): string {
  const columns = HEADLINE_KEYS.flatMap((key) => [key, `${key}Low`, `${key}High`, `${key}Seeds`]);
  const cellsOf = (estimate?: Estimate): Cell[] => {
    if (!estimate) return [null, null, null, 0];
    const { mean, margin, count } = estimate;
    return margin === null
      ? [mean, null, null, count]
      : [mean, mean - margin, mean + margin, count];
  };
  const rows = points.map(({ values, estimates }) => [
    ...values.map(cellOf),
    ...HEADLINE_KEYS.flatMap((key) => cellsOf(estimates[key])),
  ]);
  return csvLines([[...varied, ...columns], ...rows]);
}

export function casesCsv({ varied, points }: Findings): string {
  const rows = points.flatMap(({ values, cases }) =>
    cases.map(({ seed, figures, digest }) => {
      return [...values.map(cellOf), seed, ...HEADLINE_KEYS.map((key) => figures[key]), digest];
    }),
  );
  return csvLines([[...varied, 'seed', ...HEADLINE_KEYS, 'digest'], ...rows]);
}

function cellOf(value: unknown): Cell {
  return typeof value === 'number' ? value : valueText(value);
}
