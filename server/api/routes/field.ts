import { z } from 'zod';
import fieldQuery from '../../jobs/queries/field.ts';
import { addressField, chordIdField } from '../fields.ts';
import { findSubChord } from '../in-run.ts';
import { runParameters } from '../parameters.ts';
import { defineRoute } from '../route.ts';
import { findRecording, QUERY_PROBLEMS } from './find-run.ts';
import { momentIn, momentParameters } from './moments/moment.ts';

const fieldNodeSchema = z.object({
  address: addressField,
  chordId: chordIdField,
  successor: addressField.describe('As it believes. It can be a satellite'),
  landmark: z.boolean(),
  eastM: z.number().describe("From the field's south-west corner"),
  northM: z.number(),
});

const fieldViewSchema = z.object({
  sideM: z.number(),
  rangeM: z.number(),
  nodes: z.array(fieldNodeSchema).describe('Those on the ring, in order of id'),
});

export type FieldView = z.output<typeof fieldViewSchema>;

export const getField = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/field',
    operationId: 'getField',
    summary: "Where a mobile sub-chord's nodes are at one time",
    params: runParameters,
    query: momentParameters.extend({ subChord: z.string().describe("A mobile sub-chord's name") }),
    answer: fieldViewSchema,
    problems: QUERY_PROBLEMS,
  },
  ({ params, query: { at, subChord } }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    findSubChord(recording.scenario, subChord);
    return queries.ask(fieldQuery, { ...momentIn(recording, at), subChord });
  },
);
