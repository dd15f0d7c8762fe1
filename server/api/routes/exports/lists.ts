// Whole lists as files, with the filters of the paged lists and the columns of the command line.
import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { PASS_COLUMNS } from '../../../analysis/pass-columns.ts';
import { csvLayout, jsonLayout, type ListItem, listText } from '../../../common/list-text.ts';
import eventsPage from '../../../jobs/queries/events-page.ts';
import gapsQuery from '../../../jobs/queries/gaps.ts';
import handoffsPage from '../../../jobs/queries/handoffs-page.ts';
import loadsPage from '../../../jobs/queries/loads-page.ts';
import lookupsPage from '../../../jobs/queries/lookups-page.ts';
import passesQuery from '../../../jobs/queries/passes.ts';
import type { Query } from '../../../jobs/query.ts';
import type { Page, PageRequest } from '../../../store/page.ts';
import type { StoredRecording } from '../../../store/stored-recording.ts';
import { eventView } from '../../event-view.ts';
import { handoffView, handoffViewSchema } from '../../handoff-view.ts';
import { loadViewSchema, loadViewsOf } from '../../load-view.ts';
import { lookupView, lookupViewSchema } from '../../lookup-view.ts';
import { type listParameters, pageRequestOf } from '../../parameters.ts';
import { eventParameters } from '../events.ts';
import { handoffParameters } from '../handoffs.ts';
import { loadParameters } from '../loads.ts';
import { lookupParameters } from '../lookups.ts';
import { passParameters, passRow } from '../passes.ts';
import { gapParameters, gapRow, gapSchema } from '../reports/gaps.ts';
import { EVENT_COLUMNS, eventCells } from './event-cells.ts';
import type { Export, ExportedFile } from './export.ts';

/** Few enough that laying them out keeps no other request waiting for long. */
const ROWS_PER_PART = 250;
const ROWS_PER_QUERY = 2000;
const MEDIA_TYPES = { csv: 'text/csv', json: 'application/json' } as const;
const NO_PAGING = { limit: true, cursor: true } as const;

const FORMAT = { format: z.enum(['csv', 'json']).default('csv').describe('`csv` unless given') };

type Format = keyof typeof MEDIA_TYPES;
type CommonFilter = Omit<z.output<typeof listParameters>, keyof typeof NO_PAGING> & {
  readonly format: Format;
};

interface List<Filter, Item> {
  readonly name: string;
  readonly parameters: z.ZodObject & z.ZodType<Filter>;
  readonly query: Query<NoInfer<Filter> & PageRequest & { readonly runId: number }, Page<Item>>;
  readonly columns: readonly string[];
  rowsOf(items: Item[], recording: StoredRecording): ListItem<string>[];
  /** If they are not the rows. */
  readonly jsonOf?: (items: Item[]) => unknown[];
}

function listExport<Filter extends CommonFilter, Item>(list: List<Filter, Item>): Export<Filter> {
  const { name, parameters, query, columns } = list;
  return {
    name,
    summary: `All the ${name} of a run that match the filters, as a file`,
    mediaTypes: Object.values(MEDIA_TYPES),
    parameters,
    open(recording, filter, queries): ExportedFile {
      const paging = pageRequestOf({ ...filter, limit: ROWS_PER_QUERY }, recording);
      const question = { ...filter, ...paging, runId: recording.runId };
      const askPage: AskPage<Item> = (after) => queries.ask(query, { ...question, after });
      const rowsOf = (items: Item[]): ListItem<string>[] => list.rowsOf(items, recording);

      const { format } = filter;
      const content =
        format === 'csv'
          ? listText(csvLayout(columns), inParts(askPage, rowsOf))
          : listText(jsonLayout(name), inParts<Item, unknown>(askPage, list.jsonOf ?? rowsOf));
      return { mediaType: MEDIA_TYPES[format], suffix: `-${name}.${format}`, content };
    },
  };
}

type AskPage<Item> = (after: PageRequest['after']) => Promise<Page<Item>>;

/** Lets the server answer others between two parts, however fast the caller reads. */
async function* inParts<Item, Row>(
  askPage: AskPage<Item>,
  rowsOf: (items: Item[]) => Row[],
): AsyncGenerator<Row[]> {
  let after: PageRequest['after'];
  do {
    const { items, next } = await askPage(after);
    for (let start = 0; start < items.length; start += ROWS_PER_PART) {
      yield rowsOf(items.slice(start, start + ROWS_PER_PART));
      await setImmediate();
    }
    after = next ?? undefined;
  } while (after);
}

export const LIST_EXPORTS: readonly Export[] = [
  listExport({
    name: 'passes',
    parameters: passParameters.omit(NO_PAGING).extend(FORMAT),
    query: passesQuery,
    columns: ['subChord', ...PASS_COLUMNS],
    rowsOf: (passes, { span }) => passes.map((pass) => passRow(pass, span)),
  }),
  listExport({
    name: 'handoffs',
    parameters: handoffParameters.omit(NO_PAGING).extend(FORMAT),
    query: handoffsPage,
    columns: handoffViewSchema.keyof().options,
    rowsOf: (handoffs) => handoffs.map(handoffView),
  }),
  listExport({
    name: 'lookups',
    parameters: lookupParameters.omit(NO_PAGING).extend(FORMAT),
    query: lookupsPage,
    columns: lookupViewSchema.keyof().options,
    rowsOf: (lookups) => lookups.map(lookupView),
  }),
  listExport({
    name: 'gaps',
    parameters: gapParameters.omit(NO_PAGING).extend(FORMAT),
    query: gapsQuery,
    columns: gapSchema.keyof().options,
    rowsOf: (gaps, { span, elementSets }) =>
      elementSets.length === 0 ? [] : gaps.map((gap) => gapRow(gap, span)),
  }),
  listExport({
    name: 'events',
    parameters: eventParameters.omit(NO_PAGING).extend(FORMAT),
    query: eventsPage,
    columns: EVENT_COLUMNS,
    rowsOf: (events) => events.map(eventView).map(eventCells),
    jsonOf: (events) => events.map(eventView),
  }),
  listExport({
    name: 'loads',
    parameters: loadParameters.omit(NO_PAGING).extend(FORMAT),
    query: loadsPage,
    columns: loadViewSchema.keyof().options,
    rowsOf: (loads, recording) => loadViewsOf(recording, loads),
  }),
];
