import { z } from 'zod';
import { HEADLINE_KEYS, headlinesOf } from '../../../analysis/headlines.ts';
import { formatTime, SECOND_MS, type TimeSpan } from '../../../common/time.ts';
import differencesQuery from '../../../jobs/queries/setting-differences.ts';
import statisticsQuery from '../../../jobs/queries/statistics.ts';
import type { StoredRecording } from '../../../store/stored-recording.ts';
import { timeField } from '../../fields.ts';
import { runParameters, wholeNumber } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findChronicled, QUERY_PROBLEMS } from '../find-run.ts';
import { ALIGNMENTS, axisOf, partOfRun, windowOn } from './alignment.ts';
import { markSchema, marksOf, rowParameters, stintSchema, stintView } from './row-view.ts';
import { TRACKS } from './tracks.ts';

const CELLS = 500;
const MOST_DIFFERENCES = 200;

const pairOf = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item).length(2);
const figuresSchema = z.record(z.enum(HEADLINE_KEYS), z.number().nullable());

const comparedRunSchema = z.object({
  id: z.int(),
  name: z.string(),
  from: timeField,
  to: timeField,
  zero: timeField.describe("The run's own time at the 0 of the common axis"),
  figures: figuresSchema.describe('Of the whole run. Null where there is nothing to measure'),
  marks: z.array(markSchema),
});

const comparisonSchema = z.object({
  runs: pairOf(comparedRunSchema).describe('This one, then the other, as in every pair'),
  differences: figuresSchema.describe("The other's figures less this one's"),
  settings: z
    .array(z.object({ setting: z.string(), values: pairOf(z.string().nullable()) }))
    .describe(`The first ${MOST_DIFFERENCES} that differ, as JSON. Null where a run has none`),
  moreSettings: z.int().describe('How many more differ'),
  align: z.enum(ALIGNMENTS),
  lengthS: z.number().describe('Of the common axis'),
  fromS: z.number().describe('The window on it'),
  toS: z.number(),
  rows: z.array(
    z.object({
      subChord: z.string(),
      stints: pairOf(z.array(stintSchema).nullable()).describe('Null for a run without it'),
    }),
  ),
  nextRow: z.int().nullable().describe('The `firstRow` of the following page, or null on the last'),
});

export type ComparisonView = z.output<typeof comparisonSchema>;

/** One run's side of a comparison. */
class Side {
  readonly recording: StoredRecording;
  readonly zeroMs: number;
  readonly #part: TimeSpan | null;
  readonly #resolutionMs: number;

  constructor(recording: StoredRecording, zeroMs: number, window: TimeSpan) {
    this.recording = recording;
    this.zeroMs = zeroMs;
    this.#part = partOfRun(window, zeroMs, recording.span);
    this.#resolutionMs = Math.ceil((window.toMs - window.fromMs) / CELLS);
  }

  heading(): Omit<ComparisonView['runs'][number], 'figures'> {
    const { runId, scenario, span } = this.recording;
    const { whole } = TRACKS.of(this.recording);
    return {
      id: runId,
      name: scenario.name,
      from: formatTime(span.fromMs),
      to: formatTime(span.toMs),
      zero: formatTime(this.zeroMs),
      marks: this.#part ? marksOf(whole, this.#part, span, this.#resolutionMs) : [],
    };
  }

  stintsOf(subChord: string): z.output<typeof stintSchema>[] | null {
    const row = TRACKS.of(this.recording).rows.find((each) => each.subChord === subChord);
    if (!row) return null;
    return this.#part ? row.lane.stintsIn(this.#part, this.#resolutionMs).map(stintView) : [];
  }
}

export const getComparison = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/comparison',
    operationId: 'compareRuns',
    summary: 'Two runs side by side: their figures, what sets them apart, and their timelines',
    params: runParameters,
    query: z.strictObject({
      with: wholeNumber(z.int().min(1)).describe("The other run's id"),
      align: z
        .enum(ALIGNMENTS)
        .optional()
        .describe('Unless given, by the clock if the runs overlap, and else by their starts'),
      fromS: wholeNumber(z.int().min(0)).optional().describe('A window on the common axis'),
      toS: wholeNumber(z.int().min(1)).optional(),
      ...rowParameters,
    }),
    answer: comparisonSchema,
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query }, { store, queries }) => {
    const first = await findChronicled(store, params.id, TRACKS);
    const second = await findChronicled(store, query.with, TRACKS);
    const axis = axisOf([first.span, second.span], query.align);
    const window = windowOn(axis, query.fromS, query.toS);
    const sides = [first, second].map((each, at) => new Side(each, axis.zerosMs[at], window));

    const runs = await Promise.all(
      sides.map(async (side) => {
        const { runId, summary } = side.recording;
        const figures = headlinesOf(await queries.ask(statisticsQuery, runId), summary);
        return { ...side.heading(), figures };
      }),
    );
    const differences = { ...runs[0].figures };
    for (const key of HEADLINE_KEYS) {
      const [own, other] = runs.map(({ figures }) => figures[key]);
      differences[key] = own === null || other === null ? null : other - own;
    }

    const settings = await queries.ask(differencesQuery, [first.runId, second.runId]);
    const sites = [...first.scenario.subChords, ...second.scenario.subChords];
    const names = [...new Set(sites.map(({ name }) => name))];
    const endRow = query.firstRow + query.limit;
    return {
      runs,
      differences,
      settings: settings.slice(0, MOST_DIFFERENCES),
      moreSettings: Math.max(0, settings.length - MOST_DIFFERENCES),
      align: axis.align,
      lengthS: axis.lengthMs / SECOND_MS,
      fromS: window.fromMs / SECOND_MS,
      toS: window.toMs / SECOND_MS,
      rows: names.slice(query.firstRow, endRow).map((subChord) => {
        return { subChord, stints: sides.map((side) => side.stintsOf(subChord)) };
      }),
      nextRow: endRow < names.length ? endRow : null,
    };
  },
);
