// A case is one point of a study with one seed.
import { z } from 'zod';
import { runTwin } from '../../twin/run.ts';
import { type Scenario, spanOf } from '../../twin/scenario.ts';
import type { SharedGeometry } from '../../twin/shared-geometry.ts';
import { HEADLINE_KEYS, headlinesOf } from '../headlines.ts';
import { statisticsOf } from '../statistics.ts';

const caseResultSchema = z.strictObject({
  figures: z.record(z.enum(HEADLINE_KEYS), z.number().nullable()),
  /** That of `skychord run` on the same scenario. */
  digest: z.string(),
  warnings: z.array(z.string()),
});

export type CaseResult = z.output<typeof caseResultSchema>;

export async function computeCase(
  scenario: Scenario,
  geometry: SharedGeometry,
): Promise<CaseResult> {
  const input = { scenario, elementSets: geometry.elementSets };
  const run = await runTwin(input, { geometry, journalsNodes: false, looksAhead: false });

  const subChords = scenario.subChords.map(({ name }) => name);
  const history = { span: spanOf(scenario), subChords, handoffs: run.handoffs, events: run.events };
  const lookups = run.lookups.map((lookup) => ({ ...lookup, hopCount: lookup.hops.length }));
  const figures = headlinesOf(statisticsOf(history, lookups), run.summary);
  return { figures, digest: run.summary.digest, warnings: [...run.warnings] };
}

/** Null if the text is not a whole result, which is then simply computed again. */
export function readCaseResult(text: string): CaseResult | null {
  try {
    return caseResultSchema.parse(JSON.parse(text));
  } catch {
    return null;
  }
}
