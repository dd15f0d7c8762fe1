import { z } from 'zod';
import type { TimeSpan } from '../../common/time.ts';
import { passView } from '../../coverage/pass-view.ts';
import passesQuery from '../../jobs/queries/passes.ts';
import type { SubChordPass } from '../../store/passes.ts';
import { satelliteIdField, timeField } from '../fields.ts';
import {
  cursorOf,
  listParameters,
  nextCursorSchema,
  pageRequestOf,
  runParameters,
  satelliteParameter,
} from '../parameters.ts';
import { defineRoute } from '../route.ts';
import { findRecording, QUERY_PROBLEMS } from './find-run.ts';

export const passSchema = z.object({
  subChord: z.string(),
  satelliteId: satelliteIdField,
  rise: timeField,
  peak: timeField,
  set: timeField,
  peakElevationDeg: z.number(),
  riseAzimuthDeg: z.number(),
  setAzimuthDeg: z.number(),
  clippedStart: z.boolean().describe("Under way at the run's start, and cut to it"),
  clippedEnd: z.boolean().describe("Under way at the run's end, and cut to it"),
});

export type PassRow = z.output<typeof passSchema>;

export const passParameters = listParameters.extend({
  satellite: satelliteParameter.describe('A catalogue number'),
});

export function passRow(pass: SubChordPass, span: TimeSpan): PassRow {
  return { subChord: pass.subChord, ...passView(pass, span) };
}

export const listPasses = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/passes',
    operationId: 'listPasses',
    summary: 'List the passes that overlap a span of a run, in order of rise',
    params: runParameters,
    query: passParameters,
    answer: z.object({ passes: z.array(passSchema), next: nextCursorSchema }),
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    const { runId, passes, span } = recording;
    const request = { ...query, ...pageRequestOf(query, recording) };
    // Merging the lists of many sub-chords is too slow for this thread.
    const { items, next } =
      query.subChord === undefined
        ? await queries.ask(passesQuery, { runId, ...request })
        : passes.page(request);

    return {
      passes: items.map((pass) => passRow(pass, span)),
      next: cursorOf(next),
    };
  },
);
