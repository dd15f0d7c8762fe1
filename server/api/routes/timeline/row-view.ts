// A timeline's rows, as the API gives them.
import { z } from 'zod';
import { formatTime, SECOND_MS, type TimeSpan } from '../../../common/time.ts';
import { FAULT_KINDS } from '../../../twin/run-result.ts';
import { satelliteIdField, timeField } from '../../fields.ts';
import { wholeNumber } from '../../parameters.ts';
import { WAYS } from '../../stream/ways.ts';
import type { Stint } from './lane.ts';
import { type Mark, marksIn } from './marks.ts';
import type { Track } from './tracks.ts';

const MOST_ROWS = 20;

export const rowParameters = {
  firstRow: wholeNumber(z.int().min(0))
    .default(0)
    .describe("The first sub-chord's place in the scenario, from 0"),
  limit: wholeNumber(z.int().min(1).max(MOST_ROWS))
    .default(MOST_ROWS)
    .describe('The most rows in a page'),
};

export const stintSchema = z.object({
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

export const markSchema = z.object({
  time: timeField,
  kind: z.enum(['fault', 'recovery', 'decay', 'election']),
  fault: z.enum(FAULT_KINDS).nullable(),
  subChord: z.string().nullable(),
  count: z.int().describe('Of the events in its cell. The other fields are those of the first.'),
});

export type StintView = z.output<typeof stintSchema>;
export type MarkView = z.output<typeof markSchema>;

export function stintView({ fromMs, toMs, count, outageMs, hostedMs, ...way }: Stint): StintView {
  const view = { from: formatTime(fromMs), to: formatTime(toMs), ...way };
  if (count === 1) return view;
  return { ...view, sum: { count, outageS: outageMs / SECOND_MS, hostedS: hostedMs / SECOND_MS } };
}

function markView({ event, count }: Mark): MarkView {
  const fault = 'fault' in event ? event.fault : null;
  const subChord = 'subChord' in event ? event.subChord : null;
  return { time: formatTime(event.timeMs), kind: event.kind, fault, subChord, count };
}

export function marksOf(
  { mishaps }: Track,
  span: TimeSpan,
  runSpan: TimeSpan,
  resolutionMs: number,
): MarkView[] {
  return mishaps.flatMap((events) => marksIn(events, span, runSpan, resolutionMs)).map(markView);
}
