import { z } from 'zod';
import loadPosted from '../../jobs/queries/load-posted.ts';
import { RUN_STATUSES } from '../../store/run-entry.ts';
import { scenarioSchema } from '../../twin/scenario.ts';
import { cursorOf, nextCursorSchema, pageParameters, runParameters } from '../parameters.ts';
import { defineRoute, NO_PARAMETERS } from '../route.ts';
import { summarySchema } from '../summary-schema.ts';
import { findRun, RUN_PROBLEMS } from './find-run.ts';
import { accept, BODY_PROBLEMS, QUEUE_PROBLEMS } from './planning/accept.ts';
import { runSchema, runView } from './planning/run-view.ts';

export const listRuns = defineRoute(
  {
    method: 'get',
    path: '/runs',
    operationId: 'listRuns',
    summary: 'List the runs, newest first',
    params: NO_PARAMETERS,
    query: z.strictObject({
      status: z.enum(RUN_STATUSES).optional(),
      parentId: runParameters.shape.id.optional().describe('Only the what-ifs of this run'),
      ...pageParameters,
    }),
    answer: z.object({ runs: z.array(runSchema), next: nextCursorSchema }),
  },
  ({ query }, { store }) => {
    const { items, next } = store.runs(query.limit, query.cursor, query);
    return { runs: items.map(runView), next: cursorOf(next) };
  },
);

export const createRun = defineRoute(
  {
    method: 'post',
    path: '/runs',
    operationId: 'createRun',
    summary: 'Queue a scenario, whose `elements` names a bundled or uploaded catalogue',
    params: NO_PARAMETERS,
    query: NO_PARAMETERS,
    body: scenarioSchema,
    status: 202,
    answer: runSchema,
    problems: { ...BODY_PROBLEMS, ...QUEUE_PROBLEMS },
  },
  async ({ body }, services) => {
    const run = await services.queries.ask(loadPosted, body);
    await services.store.untilWritable();
    return accept(services.queue.submit(run), services);
  },
);

export const getRun = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}',
    operationId: 'getRun',
    summary: "A run's status, scenario and summary",
    params: runParameters,
    query: NO_PARAMETERS,
    answer: runSchema.extend({
      scenario: scenarioSchema,
      summary: summarySchema.nullable().describe('Null until the run is done'),
      warnings: z.array(z.string()),
    }),
    problems: RUN_PROBLEMS,
  },
  ({ params }, { store }) => ({
    ...runView(findRun(store, params.id)),
    ...store.details(params.id),
  }),
);
