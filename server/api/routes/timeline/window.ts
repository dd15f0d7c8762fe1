import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { formatTime, type TimeSpan } from '../../../common/time.ts';
import { runParameters, timeParameter, wholeNumber } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findChronicled, RECORDING_PROBLEMS } from '../find-run.ts';
import { markSchema, marksOf, rowParameters, stintSchema, stintView } from './row-view.ts';
import { TRACKS } from './tracks.ts';

const DEFAULT_CELLS = 500;
const MOST_CELLS = 4000;

const windowSchema = z.object({
  resolutionMs: z.int(),
  marks: z
    .array(markSchema)
    .describe('The faults, recoveries, decays and elections of the whole run'),
  rows: z.array(
    z.object({ subChord: z.string(), stints: z.array(stintSchema), marks: z.array(markSchema) }),
  ),
  nextRow: z.int().nullable().describe('The `firstRow` of the following page, or null on the last'),
});

export type TimelineView = z.output<typeof windowSchema>;

function spanWithin(runSpan: TimeSpan, fromMs = runSpan.fromMs, toMs = runSpan.toMs): TimeSpan {
  const span = {
    fromMs: Math.max(Math.floor(fromMs), runSpan.fromMs),
    toMs: Math.min(Math.ceil(toMs), runSpan.toMs),
  };
  if (span.fromMs < span.toMs) return span;

  const [asked, whole] = [{ fromMs, toMs }, runSpan].map(
    (each) => `${formatTime(each.fromMs)} to ${formatTime(each.toMs)}`,
  );
  throw new InputError(`from, to: ${asked} holds none of the run, which lasts from ${whole}`);
}

export const getTimeline = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/timeline',
    operationId: 'getTimeline',
    summary: 'Who serves each sub-chord in a window of time, summed up to a resolution',
    params: runParameters,
    query: z.strictObject({
      from: timeParameter.optional().describe('ISO 8601; inclusive'),
      to: timeParameter.optional().describe('ISO 8601; exclusive'),
      resolutionMs: wholeNumber(z.int().min(1))
        .optional()
        .describe(
          `The length of a cell. The window has ${DEFAULT_CELLS} unless given, and ${MOST_CELLS} at most.`,
        ),
      ...rowParameters,
    }),
    answer: windowSchema,
    problems: RECORDING_PROBLEMS,
  },
  async ({ params, query }, { store }) => {
    const recording = await findChronicled(store, params.id, TRACKS);
    const span = spanWithin(recording.span, query.from, query.to);
    const durationMs = span.toMs - span.fromMs;
    const { firstRow, limit, resolutionMs = Math.ceil(durationMs / DEFAULT_CELLS) } = query;

    const finestMs = Math.ceil(durationMs / MOST_CELLS);
    if (resolutionMs < finestMs) {
      throw new InputError(`resolutionMs: must be at least ${finestMs} for so long a window`);
    }

    const { whole, rows } = TRACKS.of(recording);

    return {
      resolutionMs,
      marks: marksOf(whole, span, recording.span, resolutionMs),
      rows: rows.slice(firstRow, firstRow + limit).map((row) => ({
        subChord: row.subChord,
        stints: row.lane.stintsIn(span, resolutionMs).map(stintView),
        marks: marksOf(row, span, recording.span, resolutionMs),
      })),
      nextRow: firstRow + limit < rows.length ? firstRow + limit : null,
    };
  },
);
