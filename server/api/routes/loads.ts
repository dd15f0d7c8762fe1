import { z } from 'zod';
import loadsPage from '../../jobs/queries/loads-page.ts';
import { loadViewSchema, loadViewsOf } from '../load-view.ts';
import {
  cursorOf,
  nextCursorSchema,
  pageParameters,
  pageRequestOf,
  runParameters,
  satelliteParameter,
} from '../parameters.ts';
import { defineRoute } from '../route.ts';
import { findRecording, QUERY_PROBLEMS } from './find-run.ts';

export const loadParameters = z.strictObject({
  satellite: satelliteParameter.describe('A catalogue number'),
  ...pageParameters,
});

export const listLoads = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/loads',
    operationId: 'listLoads',
    summary: "List the satellites' loads over a run, the busiest first",
    params: runParameters,
    query: loadParameters,
    answer: z.object({ loads: z.array(loadViewSchema), next: nextCursorSchema }),
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    const question = { runId: params.id, ...query, ...pageRequestOf(query, recording) };
    const { items, next } = await queries.ask(loadsPage, question);
    return { loads: loadViewsOf(recording, items), next: cursorOf(next) };
  },
);
