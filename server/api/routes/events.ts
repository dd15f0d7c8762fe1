import { z } from 'zod';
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
import { findRecording, RECORDING_PROBLEMS } from './find-run.ts';

export const eventParameters = listParameters.extend({
  satellite: satelliteParameter.describe('A catalogue number; matches any that an event names'),
  kind: z.enum(EVENT_KINDS).optional(),
});

export const listEvents = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/events',
    operationId: 'listEvents',
    summary: "List a run's faults, recoveries, merges, splits, relays, scripted writes and decays",
    params: runParameters,
    query: eventParameters,
    answer: z.object({ events: z.array(eventViewSchema), next: nextCursorSchema }),
    problems: RECORDING_PROBLEMS,
  },
  ({ params, query }, { store }) => {
    const recording = findRecording(store, params.id);
    const { items, next } = recording.events.page({ ...query, ...pageRequestOf(query, recording) });
    return { events: items.map(eventView), next: cursorOf(next) };
  },
);
