import type { CaseResult } from '../../analysis/sweep/case.ts';
import { type Findings, findingsOf } from '../../analysis/sweep/findings.ts';
import { gridOf, pointText } from '../../analysis/sweep/grid.ts';
import type { Study } from '../../analysis/sweep/study.ts';
import { InputError } from '../../common/errors.ts';
import { CaseFailure } from './case-thread.ts';
import { casesOf, type Executor } from './cases.ts';
import type { FinishedCases } from './finished-cases.ts';

export interface SweepOptions {
  readonly execute: Executor;
  readonly finished: FinishedCases;
  /** Called at the start, with those that were finished already, and after each further case. */
  onProgress(done: number, total: number): void;
}

/** The findings do not depend on where, in what order or in how many goes the cases are computed. */
export async function runSweep(
  study: Study,
  { execute, finished, onProgress }: SweepOptions,
): Promise<Findings> {
  const points = await gridOf(study);
  const cases = casesOf(points, study.seeds);
  const distinct = new Map(cases.flat().map((each) => [each.key, each]));

  const results = new Map<string, CaseResult>();
  for (const key of distinct.keys()) {
    const result = finished.find(key);
    if (result) results.set(key, result);
  }
  onProgress(results.size, distinct.size);

  const open = [...distinct.values()].filter(({ key }) => !results.has(key));
  const take = (key: string, result: CaseResult): void => {
    finished.keep(key, result);
    onProgress(results.set(key, result).size, distinct.size);
  };
  try {
    if (open.length > 0) await execute(open, take);
  } catch (error) {
    if (!(error instanceof CaseFailure)) throw error;
    const { values } = points[cases.findIndex((own) => own.some(({ key }) => key === error.key))];
    const paths = [...study.varied.map(({ path }) => path), 'seed'];
    const place = pointText(paths, [...values, distinct.get(error.key)?.scenario.seed]);
    throw new InputError(`the case with ${place} failed: ${error.message}`);
  }

  const byPoint = cases.map((own) => own.flatMap(({ key }) => results.get(key) ?? []));
  return findingsOf(study, points, byPoint);
}
