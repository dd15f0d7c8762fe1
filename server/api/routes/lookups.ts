import { z } from 'zod';
import { formatTime } from '../../common/time.ts';
import type { LookupOutline } from '../../store/lookups.ts';
import { LOOKUP_OUTCOMES } from '../../twin/run-result.ts';
import { satelliteIdField, timeField } from '../fields.ts';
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
import { findRecording, RECORDING_PROBLEMS } from './find-run.ts';

const address = z.string().describe("A satellite's id in decimal, or a gateway such as `Cairo#3`");

const lookupSchema = z.object({
  id: z.int(),
  time: timeField.describe('Its start'),
  subChord: z.string().describe('Where it started'),
  origin: address,
  key: z.string(),
  outcome: z.enum(LOOKUP_OUTCOMES),
  reason: z.string().nullable().describe('Why it failed'),
  value: z.string().nullable().describe('What was found; for a sensor, its gateway'),
  latencyMs: z.number(),
  directMs: z.number().nullable().describe('The round trip of the shortest physical path'),
  hopCount: z.int(),
});

const hopSchema = z.object({
  from: address,
  to: address,
  subChord: z.string().nullable().describe('The ring; null is the main chord'),
  reason: z.string(),
  sentAfterMs: z.number().describe("Counted from the lookup's start"),
  delayMs: z.number(),
  via: z.array(satelliteIdField).describe('The satellites that relayed it, without its two ends'),
});

function lookupView({ id, timeMs, ...lookup }: LookupOutline): z.output<typeof lookupSchema> {
  return { id, time: formatTime(timeMs), ...lookup };
}

export const listLookups = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/lookups',
    operationId: 'listLookups',
    summary: "List a run's lookups in order of start",
    params: runParameters,
    query: listParameters.extend({
      outcome: z.enum(LOOKUP_OUTCOMES).optional(),
      key: z.string().optional().describe('The key that was looked up'),
    }),
    answer: z.object({ lookups: z.array(lookupSchema), next: nextCursorSchema }),
    problems: RECORDING_PROBLEMS,
  },
  ({ params, query }, { store }) => {
    const { lookups, scenario } = findRecording(store, params.id);
    const { items, next } = lookups.page({ ...query, ...pageRequestOf(query, scenario) });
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
    answer: lookupSchema.extend({ hops: z.array(hopSchema) }),
    problems: { ...RECORDING_PROBLEMS, 404: 'There is no such run or lookup' },
  },
  ({ params }, { store }) => {
    const lookup = findRecording(store, params.id).lookups.get(params.lookupId);
    if (!lookup) throw new Problem(404, `run ${params.id} has no lookup ${params.lookupId}`);

    const { hops, ...outline } = lookup;
    return { ...lookupView({ ...outline, hopCount: hops.length }), hops };
  },
);
