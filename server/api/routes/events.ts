import { z } from 'zod';
import eventsPage from '../../jobs/queries/events-page.ts';
import { EVENT_KINDS, eventView, eventViewSchema } from '../event-view.ts';
import {
  cursorOf,
  listParameters,
  nextCursorSchema,
  pageRequestOf,
  runParameters,
  satelliteParameter,
} from '../parameters.ts';
import { defineRoute } from '../route.ts';
import { findRecording, QUERY_PROBLEMS } from './find-run.ts';

export const eventParameters = listParameters.extend({
  satellite: satelliteParameter.describe('A catalogue number; matches any that an event names'),
  kind: z.enum(EVENT_KINDS).optional(),
});

export const listEvents = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/events',
    operationId: 'listEvents',
    summary:
      "List a run's faults, recoveries, merges, splits, relays, elections, scripted writes and decays",
    params: runParameters,
    query: eventParameters,
    answer: z.object({ events: z.array(eventViewSchema), next: nextCursorSchema }),
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    const request = { ...query, ...pageRequestOf(query, recording), runId: params.id };
    // No index serves these filters, so a page may take reading the whole run.
    const isSearch = [query.kind, query.subChord, query.satellite].some(
      (filter) => filter !== undefined,
    );
    const { items, next } = isSearch
      ? await queries.ask(eventsPage, request)
      : recording.events.page(request);
    return { events: items.map(eventView), next: cursorOf(next) };
  },
);
