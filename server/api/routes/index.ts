import { z } from 'zod';
import { openApiDocument } from '../openapi.ts';
import { defineRoute, NO_PARAMETERS, type Route } from '../route.ts';
import { listEvents } from './events.ts';
import { listHandoffs } from './handoffs.ts';
import { listLoads } from './loads.ts';
import { getLookup, listLookups } from './lookups.ts';
import { listPasses } from './passes.ts';
import { createRun, getRun, listRuns } from './runs.ts';
import { getState } from './state.ts';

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
];
