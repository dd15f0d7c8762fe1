// A sweep's results, pooled over the seeds.
import { type Estimate, estimateOf } from '../estimate.ts';
import { HEADLINE_KEYS, type HeadlineKey } from '../headlines.ts';
import type { CaseResult } from './case.ts';
import { type Point, pointText } from './grid.ts';
import type { Study } from './study.ts';

export interface PointFindings {
  /** One for each varied setting. */
  readonly values: readonly unknown[];
  /** A figure that no case has is left out. */
  readonly estimates: Partial<Record<HeadlineKey, Estimate>>;
  readonly cases: readonly ({ readonly seed: number } & Omit<CaseResult, 'warnings'>)[];
}

export interface Findings {
  readonly name: string;
  readonly scenario: string;
  readonly fixed: Readonly<Record<string, unknown>>;
  readonly varied: readonly string[];
  readonly seeds: number;
  readonly points: readonly PointFindings[];
  readonly warnings: readonly string[];
}

/** @param results For each point, those of its seeds in order. */
export function findingsOf(
  study: Study,
  points: readonly Point[],
  results: readonly (readonly CaseResult[])[],
): Findings {
  const varied = study.varied.map(({ path }) => path);
  const warnings = points.flatMap((point, at) => {
    // The other seeds mostly say the same, at other times.
    const ofRuns = results[at].find((result) => result.warnings.length > 0)?.warnings ?? [];
    const prefix = varied.length > 0 ? `with ${pointText(varied, point.values)}: ` : '';
    return [...point.warnings, ...ofRuns.map((warning) => prefix + warning)];
  });

  return {
    name: study.name,
    scenario: study.scenario.name,
    fixed: Object.fromEntries(study.fixed.map(({ path, values }) => [path, values[0]])),
    varied,
    seeds: study.seeds,
    points: points.map((point, at) => pooled(point, results[at])),
    warnings: [...new Set(warnings)],
  };
}

function pooled({ values, input }: Point, results: readonly CaseResult[]): PointFindings {
  const estimates = HEADLINE_KEYS.flatMap((key) => {
    const measured = results.flatMap(({ figures }) => figures[key] ?? []);
    return measured.length > 0 ? [[key, estimateOf(measured)] as const] : [];
  });
  return {
    values,
    estimates: Object.fromEntries(estimates),
    cases: results.map(({ figures, digest }, at) => ({
      seed: input.scenario.seed + at,
      figures,
      digest,
    })),
  };
}
