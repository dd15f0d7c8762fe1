import { z } from 'zod';
import lookupsPage from '../../jobs/queries/lookups-page.ts';
import { LOOKUP_OUTCOMES } from '../../twin/run-result.ts';
import { lookupTrace, lookupTraceSchema, lookupView, lookupViewSchema } from '../lookup-view.ts';
import {
  cursorOf,
  listParameters,
  nextCursorSchema,
  pageRequestOf,
  runParameters,
  wholeNumber,
} from '../parameters.ts';
import { Problem } from '../problem.ts';
import { defineRoute, NO_PARAMETERS } from '../route.ts';
import { findRecording, QUERY_PROBLEMS, RECORDING_PROBLEMS } from './find-run.ts';

export const lookupParameters = listParameters.extend({
  outcome: z.enum(LOOKUP_OUTCOMES).optional(),
  key: z.string().optional().describe('The key that was looked up'),
});

export const listLookups = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/lookups',
    operationId: 'listLookups',
    summary: "List a run's lookups in order of start",
    params: runParameters,
    query: lookupParameters,
    answer: z.object({ lookups: z.array(lookupViewSchema), next: nextCursorSchema }),
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    const request = { ...query, ...pageRequestOf(query, recording), runId: params.id };
    // No index serves these filters, so a page may take reading the whole run.
    const isSearch = [query.key, query.subChord, query.outcome].some(
      (filter) => filter !== undefined,
    );
    const { items, next } = isSearch
      ? await queries.ask(lookupsPage, request)
      : recording.lookups.page(request);
    return { lookups: items.map(lookupView), next: cursorOf(next) };
  },
);

export const getLookup = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/lookups/{lookupId}',
    operationId: 'getLookup',
    summary: 'A lookup with every hop',
    params: runParameters.extend({ lookupId: wholeNumber(z.int().min(1)) }),
    query: NO_PARAMETERS,
    answer: lookupTraceSchema,
    problems: { ...RECORDING_PROBLEMS, 404: 'There is no such run or lookup' },
  },
  ({ params }, { store }) => {
    const lookup = findRecording(store, params.id).lookups.get(params.lookupId);
    if (!lookup) throw new Problem(404, `run ${params.id} has no lookup ${params.lookupId}`);
    return lookupTrace(lookup);
  },
);
