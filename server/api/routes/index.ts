import { z } from 'zod';
import { openApiDocument } from '../openapi.ts';
import { defineRoute, NO_PARAMETERS, type Route } from '../route.ts';
import { listEvents } from './events.ts';
import { getField } from './field.ts';
import { listHandoffs } from './handoffs.ts';
import { INSPECTION_ROUTES } from './inspection/index.ts';
import { listLoads } from './loads.ts';
import { getLookup, listLookups } from './lookups.ts';
import { MARKOV_ROUTES } from './markov.ts';
import { MOMENT_ROUTES } from './moments/index.ts';
import { listPasses } from './passes.ts';
import { PLANNING_ROUTES } from './planning/index.ts';
import { REPORT_ROUTES } from './reports/index.ts';
import { createRun, getRun, listRuns } from './runs.ts';
import { createSession } from './session.ts';
import { SKY_ROUTES } from './sky/index.ts';
import { getState } from './state.ts';
import { TIMELINE_ROUTES } from './timeline/index.ts';

const getHealth = defineRoute(
  {
    method: 'get',
    path: '/health',
    operationId: 'getHealth',
    summary: 'Whether the server is up',
    params: NO_PARAMETERS,
    query: NO_PARAMETERS,
    answer: z.object({ status: z.literal('ok') }),
  },
  () => ({ status: 'ok' }) as const,
);

const getOpenApi = defineRoute(
  {
    method: 'get',
    path: '/openapi.json',
    operationId: 'getOpenApi',
    summary: 'This description',
    params: NO_PARAMETERS,
    query: NO_PARAMETERS,
    answer: z.record(z.string(), z.unknown()),
  },
  () => openApiDocument(ROUTES),
);

export const ROUTES: readonly Route[] = [
  getHealth,
  getOpenApi,
  createSession,
  listRuns,
  createRun,
  getRun,
  listHandoffs,
  listEvents,
  listPasses,
  listLookups,
  getLookup,
  listLoads,
  getState,
  getField,
  ...MARKOV_ROUTES,
  ...MOMENT_ROUTES,
  ...PLANNING_ROUTES,
  ...REPORT_ROUTES,
  ...SKY_ROUTES,
  ...INSPECTION_ROUTES,
  ...TIMELINE_ROUTES,
];
