import { z } from 'zod';
import { formatTime } from '../../common/time.ts';
import { RUN_STATUSES, type RunEntry } from '../../store/store.ts';
import { loadUntrustedScenario } from '../../twin/run-input.ts';
import { scenarioSchema } from '../../twin/scenario.ts';
import { timeField } from '../fields.ts';
import { cursorOf, nextCursorSchema, pageParameters, runParameters } from '../parameters.ts';
import { Problem } from '../problem.ts';
import { defineRoute, NO_PARAMETERS } from '../route.ts';
import { summarySchema } from '../summary-schema.ts';
import { findRun, RUN_PROBLEMS } from './find-run.ts';

const RETRY_AFTER_S = 10;

const runSchema = z.object({
  id: z.int(),
  name: z.string(),
  status: z.enum(RUN_STATUSES),
  progress: z.number().min(0).max(1),
  error: z.string().nullable().describe('Why the run failed'),
  created: timeField,
  start: timeField,
  end: timeField,
  satelliteCount: z.int(),
});

function runView({ createdMs, fromMs, toMs, ...run }: RunEntry): z.output<typeof runSchema> {
  return {
    ...run,
    created: formatTime(createdMs),
    start: formatTime(fromMs),
    end: formatTime(toMs),
  };
}

export const listRuns = defineRoute(
  {
    method: 'get',
    path: '/runs',
    operationId: 'listRuns',
    summary: 'List the runs, newest first',
    params: NO_PARAMETERS,
    query: z.strictObject(pageParameters),
    answer: z.object({ runs: z.array(runSchema), next: nextCursorSchema }),
  },
  ({ query }, { store }) => {
    const { items, next } = store.runs(query.limit, query.cursor);
    return { runs: items.map(runView), next: cursorOf(next) };
  },
);

export const createRun = defineRoute(
  {
    method: 'post',
    path: '/runs',
    operationId: 'createRun',
    summary: 'Queue a scenario, whose `elements` names a bundled catalogue',
    params: NO_PARAMETERS,
    query: NO_PARAMETERS,
    body: scenarioSchema,
    status: 202,
    answer: runSchema,
    problems: {
      413: 'The body is too large',
      415: 'The body is neither JSON nor YAML',
      503: 'The queue is full',
      507: "The database's disk is full",
    },
  },
  ({ body }, { store, queue, log }) => {
    const job = queue.submit(loadUntrustedScenario(body, 'the body'));
    if (!job) {
      const headers = { 'Retry-After': String(RETRY_AFTER_S) };
      throw new Problem(503, 'the queue of runs is full; try again when one has ended', headers);
    }

    const { runId, finished } = job;
    finished.catch((error: unknown) => log.error({ err: error, runId }, 'run failed'));
    return runView(findRun(store, runId));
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
