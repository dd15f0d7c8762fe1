// Whole lists as files, with the filters of the paged lists and the columns of the command line.
import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { PASS_COLUMNS } from '../../../analysis/pass-columns.ts';
import { csvLayout, jsonLayout, type ListItem, listText } from '../../../common/list-text.ts';
import gapsQuery from '../../../jobs/queries/gaps.ts';
import passesQuery from '../../../jobs/queries/passes.ts';
import { everyItem } from '../../../store/every-item.ts';
import type { Page, PageRequest } from '../../../store/page.ts';
import type { StoredRecording } from '../../../store/stored-recording.ts';
import { Download } from '../../download.ts';
import { handoffView, handoffViewSchema } from '../../handoff-view.ts';
import { lookupView, lookupViewSchema } from '../../lookup-view.ts';
import { type listParameters, pageRequestOf, runParameters } from '../../parameters.ts';
import { DOWNLOAD, defineRoute, type Route, type Services } from '../../route.ts';
import { findRecording, findRun, QUERY_PROBLEMS } from '../find-run.ts';
import { handoffParameters } from '../handoffs.ts';
import { lookupParameters } from '../lookups.ts';
import { passParameters, passRow } from '../passes.ts';
import { gapParameters, gapRow, gapSchema } from './gaps.ts';

/** Few enough that making them keeps no other request waiting for long. */
const ROWS_PER_PART = 250;
const ROWS_PER_QUERY = 2000;
const MEDIA_TYPES = { csv: 'text/csv', json: 'application/json' } as const;
const NO_PAGING = { limit: true, cursor: true } as const;

const FORMAT = { format: z.enum(['csv', 'json']).default('csv').describe('`csv` unless given') };

type CommonFilter = Omit<z.output<typeof listParameters>, keyof typeof NO_PAGING> & {
  readonly format: keyof typeof MEDIA_TYPES;
};

interface ExportedList<Filter, Column extends string> {
  readonly name: string;
  readonly query: z.ZodObject & z.ZodType<Filter>;
  readonly columns: readonly Column[];
  parts(
    recording: StoredRecording,
    filter: Filter & PageRequest,
    services: Services,
  ): AsyncIterable<readonly ListItem<NoInfer<Column>>[]>;
}

function exportRoute<Filter extends CommonFilter, Column extends string>(
  list: ExportedList<Filter, Column>,
): Route {
  const { name, query, columns } = list;
  return defineRoute(
    {
      method: 'get',
      path: `/runs/{id}/exports/${name}`,
      operationId: `export${name[0].toUpperCase()}${name.slice(1)}`,
      summary: `All the ${name} of a run that match the filters, as a file`,
      params: runParameters,
      query,
      answer: DOWNLOAD,
      mediaTypes: Object.values(MEDIA_TYPES),
      problems: QUERY_PROBLEMS,
    },
    async (request, services) => {
      const filter: Filter = request.query;
      const recording = findRecording(services.store, request.params.id);
      const paging = pageRequestOf({ ...filter, limit: ROWS_PER_PART }, recording);
      const parts = list.parts(recording, { ...filter, ...paging }, services);

      const { format } = filter;
      const text = listText(format === 'csv' ? csvLayout(columns) : jsonLayout(name), parts);
      // Until the opening is there, a refusal can still be sent in place of the file.
      const { value: opening } = await text.next();

      async function* content(): AsyncGenerator<string> {
        yield opening;
        yield* text;
        // A run that was deleted meanwhile must break the download, not merely shorten it.
        findRun(services.store, recording.runId);
      }
      const fileName = `run-${recording.runId}-${name}.${format}`;
      return new Download(MEDIA_TYPES[format], fileName, content());
    },
  );
}

/** Lets the server answer others between two parts, however fast the caller reads. */
async function* inParts<Item, Row>(
  items: Iterable<Item>,
  rowOf: (item: Item) => Row,
): AsyncGenerator<Row[]> {
  let rows: Row[] = [];
  for (const item of items) {
    if (rows.push(rowOf(item)) < ROWS_PER_PART) continue;
    yield rows;
    rows = [];
    await setImmediate();
  }
  yield rows;
}

/** For a list whose pages come from a worker. */
async function* askInParts<Item, Row>(
  askPage: (paging: Omit<PageRequest, 'span'>) => Promise<Page<Item>>,
  rowOf: (item: Item) => Row,
): AsyncGenerator<Row[]> {
  let after: PageRequest['after'];
  do {
    const { items, next } = await askPage({ limit: ROWS_PER_QUERY, after });
    yield* inParts(items, rowOf);
    after = next ?? undefined;
  } while (after);
}

const exportPasses = exportRoute({
  name: 'passes',
  query: passParameters.omit(NO_PAGING).extend(FORMAT),
  columns: ['subChord', ...PASS_COLUMNS],
  parts: ({ runId, span }, filter, { queries }) =>
    askInParts(
      (paging) => queries.ask(passesQuery, { runId, ...filter, ...paging }),
      (pass) => passRow(pass, span),
    ),
});

const exportHandoffs = exportRoute({
  name: 'handoffs',
  query: handoffParameters.omit(NO_PAGING).extend(FORMAT),
  columns: handoffViewSchema.keyof().options,
  parts({ handoffs }, filter) {
    const items = everyItem((paging) => handoffs.page({ ...filter, ...paging }));
    return inParts(items, handoffView);
  },
});

const exportLookups = exportRoute({
  name: 'lookups',
  query: lookupParameters.omit(NO_PAGING).extend(FORMAT),
  columns: lookupViewSchema.keyof().options,
  parts({ lookups }, filter) {
    const items = everyItem((paging) => lookups.page({ ...filter, ...paging }));
    return inParts(items, lookupView);
  },
});

const exportGaps = exportRoute({
  name: 'gaps',
  query: gapParameters.omit(NO_PAGING).extend(FORMAT),
  columns: gapSchema.keyof().options,
  parts: ({ runId, span }, filter, { queries }) =>
    askInParts(
      (paging) => queries.ask(gapsQuery, { runId, ...filter, ...paging }),
      (gap) => gapRow(gap, span),
    ),
});

export const EXPORT_ROUTES = [exportPasses, exportHandoffs, exportLookups, exportGaps];
