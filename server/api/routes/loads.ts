import { z } from 'zod';
import { loadViewSchema, loadViewsOf } from '../load-view.ts';
import { runParameters } from '../parameters.ts';
import { defineRoute, NO_PARAMETERS } from '../route.ts';
import { findRecording, RECORDING_PROBLEMS } from './find-run.ts';

export const listLoads = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/loads',
    operationId: 'listLoads',
    summary: "Every satellite's load over a run, the busiest first",
    params: runParameters,
    query: NO_PARAMETERS,
    answer: z.object({ loads: z.array(loadViewSchema) }),
    problems: RECORDING_PROBLEMS,
  },
  ({ params }, { store }) => ({ loads: loadViewsOf(findRecording(store, params.id)) }),
);
