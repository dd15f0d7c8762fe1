import { z } from 'zod';
import { formatTime, SECOND_MS, type TimeSpan } from '../../../common/time.ts';
import gapsQuery from '../../../jobs/queries/gaps.ts';
import { HANDOFF_REASONS } from '../../../twin/handoff/reasons.ts';
import { GAP_KINDS, type Gap, lengthMsOf } from '../../../twin/summary/gaps.ts';
import { timeField } from '../../fields.ts';
import {
  cursorOf,
  listParameters,
  nextCursorSchema,
  pageRequestOf,
  runParameters,
} from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findRecording, QUERY_PROBLEMS } from '../find-run.ts';

export const gapSchema = z.object({
  subChord: z.string(),
  from: timeField,
  to: timeField,
  durationS: z.number(),
  outageS: z.number().describe('How much of it the sub-chord was neither merged nor relayed'),
  reason: z
    .enum(HANDOFF_REASONS)
    .nullable()
    .describe('Of the loss with which it begins; null if it begins with none'),
  clippedStart: z.boolean().describe("Under way at the run's start, and cut to it"),
  clippedEnd: z.boolean().describe("Under way at the run's end, and cut to it"),
});

export type GapRow = z.output<typeof gapSchema>;

export const gapParameters = listParameters.extend({
  kind: z
    .enum(GAP_KINDS)
    .default('gap')
    .describe('`gap`, the default: no satellite of its own. `outage`: no way to the sky at all'),
});

export function gapRow(gap: Gap, span: TimeSpan): GapRow {
  return {
    subChord: gap.subChord,
    from: formatTime(gap.fromMs),
    to: formatTime(gap.toMs),
    durationS: lengthMsOf(gap) / SECOND_MS,
    outageS: gap.outageMs / SECOND_MS,
    reason: gap.reason,
    clippedStart: gap.fromMs <= span.fromMs,
    clippedEnd: gap.toMs >= span.toMs,
  };
}

export const listGaps = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/gaps',
    operationId: 'listGaps',
    summary: 'List the gaps or outages that overlap a span of a run, in order of start',
    params: runParameters,
    query: gapParameters,
    answer: z.object({ gaps: z.array(gapSchema), next: nextCursorSchema }),
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    const { runId, span } = recording;
    const question = { runId, ...query, ...pageRequestOf(query, recording) };
    if (recording.elementSets.length === 0) return { gaps: [], next: null };

    const { items, next } = await queries.ask(gapsQuery, question);
    return { gaps: items.map((gap) => gapRow(gap, span)), next: cursorOf(next) };
  },
);
