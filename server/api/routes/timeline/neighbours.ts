import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { quote, suggest } from '../../../common/schema-problem.ts';
import { handoffView, handoffViewSchema } from '../../handoff-view.ts';
import { runParameters, timeParameter } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findRecording, RECORDING_PROBLEMS } from '../find-run.ts';
import { type Track, type Tracks, tracksOf } from './tracks.ts';

const neighboursSchema = z.object({
  previous: handoffViewSchema.nullable(),
  next: handoffViewSchema.nullable(),
});

export type NeighboursView = z.output<typeof neighboursSchema>;

function findTrack({ whole, rows }: Tracks, subChord: string | undefined): Track {
  if (subChord === undefined) return whole;

  const row = rows.find((each) => each.subChord === subChord);
  if (row) return row;
  const names = rows.map((each) => each.subChord);
  throw new InputError(
    `subChord: this run has none named ${quote(subChord)}; ${suggest(subChord, names)}`,
  );
}

export const getNeighbours = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/timeline/neighbours',
    operationId: 'getNeighbouringHandoffs',
    summary: 'The last handoff before a time and the first after it, of any kind',
    params: runParameters,
    query: z.strictObject({
      at: timeParameter.describe('ISO 8601. A handoff at this very time is neither.'),
      subChord: z.string().optional().describe("A sub-chord's name"),
    }),
    answer: neighboursSchema,
    problems: RECORDING_PROBLEMS,
  },
  ({ params, query }, { store }) => {
    const { handoffs } = findTrack(tracksOf(findRecording(store, params.id)), query.subChord);
    const previous = handoffs.items[handoffs.countUntil(Math.ceil(query.at) - 1) - 1];
    const next = handoffs.items[handoffs.countUntil(query.at)];
    return {
      previous: previous ? handoffView(previous) : null,
      next: next ? handoffView(next) : null,
    };
  },
);
