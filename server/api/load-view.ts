// A run's loads as the API and the command line both show them.
import { z } from 'zod';
import type { StoredRecording } from '../store/stored-recording.ts';
import { satelliteIdField } from './fields.ts';

export const loadViewSchema = z.object({
  satelliteId: satelliteIdField,
  name: z.string().nullable(),
  messages: z.int().describe('The sum of the next three, without acknowledgements and repeats'),
  sent: z.int(),
  received: z.int(),
  relayed: z.int().describe('Passed on between others'),
  servedS: z.number().describe('Summed over the sub-chords that it served'),
  records: z.int().describe('The copies of directory records that it holds at the end'),
});

export function loadViewsOf(
  recording: StoredRecording,
  loads = recording.loads.busiestFirst(),
): z.output<typeof loadViewSchema>[] {
  const names = new Map(recording.elementSets.map(({ id, name }) => [id, name]));
  return loads.map(({ satelliteId, ...load }) => ({
    satelliteId,
    name: names.get(satelliteId) ?? null,
    messages: load.sent + load.received + load.relayed,
    ...load,
  }));
}
