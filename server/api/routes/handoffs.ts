import { z } from 'zod';
import { HANDOFF_KINDS } from '../../twin/run-result.ts';
import { handoffView, handoffViewSchema } from '../handoff-view.ts';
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

export type HandoffRow = z.output<typeof handoffViewSchema>;

export const handoffParameters = listParameters.extend({
  satellite: satelliteParameter.describe('A catalogue number; matches either end'),
  kind: z.enum(HANDOFF_KINDS).optional(),
});

export const listHandoffs = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/handoffs',
    operationId: 'listHandoffs',
    summary: "List a run's handoffs in time order",
    params: runParameters,
    query: handoffParameters,
    answer: z.object({ handoffs: z.array(handoffViewSchema), next: nextCursorSchema }),
    problems: RECORDING_PROBLEMS,
  },
  ({ params, query }, { store }) => {
    const recording = findRecording(store, params.id);
    const { items, next } = recording.handoffs.page({
      ...query,
      ...pageRequestOf(query, recording),
    });
    return { handoffs: items.map(handoffView), next: cursorOf(next) };
  },
);
