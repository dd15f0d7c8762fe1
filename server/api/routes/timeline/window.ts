import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { formatTime, SECOND_MS, type TimeSpan } from '../../../common/time.ts';
import { FAULT_KINDS } from '../../../twin/run-result.ts';
import { satelliteIdField, timeField } from '../../fields.ts';
import { runParameters, timeParameter, wholeNumber } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { WAYS } from '../../stream/ways.ts';
import { findChronicled, RECORDING_PROBLEMS } from '../find-run.ts';
import type { Stint } from './lane.ts';
import { type Mark, marksIn } from './marks.ts';
import { TRACKS, type Track } from './tracks.ts';

const DEFAULT_CELLS = 500;
const MOST_CELLS = 4000;
const MOST_ROWS = 20;

const stintSchema = z.object({
  from: timeField,
  to: timeField,
  way: z.enum(WAYS).describe('Of a sum, the worst in it'),
  satelliteId: satelliteIdField.nullable().describe("Its own or its host's; null in a sum"),
  host: z.string().nullable(),
  sum: z
    .object({ count: z.int(), outageS: z.number(), hostedS: z.number() })
    .optional()
    .describe('Given if this stands for several stints, each shorter than the resolution'),
});

const markSchema = z.object({
  time: timeField,
  kind: z.enum(['fault', 'recovery', 'decay', 'election']),
  fault: z.enum(FAULT_KINDS).nullable(),
  subChord: z.string().nullable(),
  count: z.int().describe('Of the events in its cell. The other fields are those of the first.'),
});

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
export type StintView = z.output<typeof stintSchema>;
export type MarkView = z.output<typeof markSchema>;

function stintView({ fromMs, toMs, count, outageMs, hostedMs, ...way }: Stint): StintView {
  const view = { from: formatTime(fromMs), to: formatTime(toMs), ...way };
  if (count === 1) return view;
  return { ...view, sum: { count, outageS: outageMs / SECOND_MS, hostedS: hostedMs / SECOND_MS } };
}

function markView({ event, count }: Mark): MarkView {
  const fault = 'fault' in event ? event.fault : null;
  const subChord = 'subChord' in event ? event.subChord : null;
  return { time: formatTime(event.timeMs), kind: event.kind, fault, subChord, count };
}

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
      firstRow: wholeNumber(z.int().min(0))
        .default(0)
        .describe("The first sub-chord's place in the scenario, from 0"),
      limit: wholeNumber(z.int().min(1).max(MOST_ROWS))
        .default(MOST_ROWS)
        .describe('The most rows in a page'),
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
    const marksOf = ({ mishaps }: Track): MarkView[] =>
      mishaps
        .flatMap((events) => marksIn(events, span, recording.span, resolutionMs))
        .map(markView);

    return {
      resolutionMs,
      marks: marksOf(whole),
      rows: rows.slice(firstRow, firstRow + limit).map((row) => ({
        subChord: row.subChord,
        stints: row.lane.stintsIn(span, resolutionMs).map(stintView),
        marks: marksOf(row),
      })),
      nextRow: firstRow + limit < rows.length ? firstRow + limit : null,
    };
  },
);
