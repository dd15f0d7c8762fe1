import { z } from 'zod';
import type { StoredRecording } from '../../../store/stored-recording.ts';
import { handoffView, handoffViewSchema } from '../../handoff-view.ts';
import { findSubChord } from '../../in-run.ts';
import { runParameters, timeParameter } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findChronicled, RECORDING_PROBLEMS } from '../find-run.ts';
import { TRACKS, type Track } from './tracks.ts';

const neighboursSchema = z.object({
  previous: handoffViewSchema.nullable(),
  next: handoffViewSchema.nullable(),
});

export type NeighboursView = z.output<typeof neighboursSchema>;

function findTrack(recording: StoredRecording, subChord: string | undefined): Track {
  const { whole, rows } = TRACKS.of(recording);
  if (subChord === undefined) return whole;
  return rows[recording.scenario.subChords.indexOf(findSubChord(recording.scenario, subChord))];
}

export const getNeighbours = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/handoffs/neighbours',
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
  async ({ params, query }, { store }) => {
    const { handoffs } = findTrack(await findChronicled(store, params.id, TRACKS), query.subChord);
    const previous = handoffs.items[handoffs.countUntil(Math.ceil(query.at) - 1) - 1];
    const next = handoffs.items[handoffs.countUntil(query.at)];
    return {
      previous: previous ? handoffView(previous) : null,
      next: next ? handoffView(next) : null,
    };
  },
);
