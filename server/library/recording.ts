import { z } from 'zod';
import { EVENT_KINDS, eventView } from '../api/event-view.ts';
import { handoffView } from '../api/handoff-view.ts';
import { lookupTrace, lookupView } from '../api/lookup-view.ts';
import { pageRequestOf } from '../api/parameters.ts';
import type { LookupTrace } from '../api/public-types.ts';
import { passRow } from '../api/routes/passes.ts';
import { gapRow } from '../api/routes/reports/gaps.ts';
import { formatTime } from '../common/time.ts';
import { pageOfGaps } from '../jobs/queries/gaps.ts';
import { openRecording } from '../jobs/recorded-history.ts';
import { everyItem } from '../store/every-item.ts';
import type { Page, PageRequest } from '../store/page.ts';
import type { Store } from '../store/store.ts';
import type { StoredRecording } from '../store/stored-recording.ts';
import { HANDOFF_KINDS, LOOKUP_OUTCOMES } from '../twin/run-result.ts';
import { GAP_KINDS } from '../twin/summary/gaps.ts';
import { readArgument, timeArgument } from './arguments.ts';
import type { Recording } from './types.ts';

const anyFilter = z.strictObject({
  subChord: z.string().optional(),
  from: timeArgument.optional(),
  to: timeArgument.optional(),
});
const passFilter = anyFilter.extend({ satellite: z.int().optional() });
const handoffFilter = passFilter.extend({ kind: z.enum(HANDOFF_KINDS).optional() });
const eventFilter = passFilter.extend({ kind: z.enum(EVENT_KINDS).optional() });
const gapFilter = anyFilter.extend({ kind: z.enum(GAP_KINDS).default('gap') });
const lookupFilter = anyFilter.extend({
  outcome: z.enum(LOOKUP_OUTCOMES).optional(),
  key: z.string().optional(),
});

/** The recording owns the store from here on. */
export function recordingOf(store: Store, stored: StoredRecording): Recording {
  const { runId, span, passes, handoffs, events, lookups } = stored;

  /** A run can be deleted while it is read, and a list that was cut short must not look whole. */
  function whileKept<Result>(result: Result): Result {
    openRecording(store, runId);
    return result;
  }

  function list<Filter extends z.output<typeof passFilter>, Item, Row>(
    schema: z.ZodType<Filter>,
    readPage: (request: Filter & PageRequest) => Page<Item>,
    rowOf: (item: Item) => Row,
  ): (filter?: unknown) => IterableIterator<Row> {
    return (given = {}) => {
      const filter = readArgument('filter', schema, given);
      const request = { ...filter, ...pageRequestOf({ ...filter, limit: 1 }, stored) };
      const items = everyItem((paging) => whileKept(readPage({ ...request, ...paging })));
      return rowsOf(items, rowOf);
    };
  }

  return {
    id: runId,
    name: stored.scenario.name,
    from: formatTime(span.fromMs),
    to: formatTime(span.toMs),
    summary: stored.summary,
    warnings: stored.warnings,

    passes: list(
      passFilter,
      (request) => passes.page(request),
      (pass) => passRow(pass, span),
    ),
    handoffs: list(handoffFilter, (request) => handoffs.page(request), handoffView),
    events: list(eventFilter, (request) => events.page(request), eventView),
    gaps: list(
      gapFilter,
      (request) => pageOfGaps({ runId, ...request }, store),
      (gap) => gapRow(gap, span),
    ),
    lookups: list(lookupFilter, (request) => lookups.page(request), lookupView),
    lookup(id): LookupTrace | null {
      const lookup = whileKept(lookups.get(readArgument('id', z.int(), id)));
      return lookup && lookupTrace(lookup);
    },
    close: () => store.close(),
  };
}

function* rowsOf<Item, Row>(items: Iterable<Item>, rowOf: (item: Item) => Row): Generator<Row> {
  for (const item of items) yield rowOf(item);
}
