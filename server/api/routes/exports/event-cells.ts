import type { Cell } from '../../../common/csv.ts';
import type { EventView } from '../../event-view.ts';

/** Every field of every kind, so that the file's shape does not depend on the run. */
export const EVENT_COLUMNS = [
  ...['time', 'kind', 'subChord', 'host', 'satelliteIds', 'reason', 'messages'],
  ...['fault', 'gateway', 'lossShare', 'stabilizeS'],
  ...['origin', 'operation', 'key', 'value', 'outcome', 'latencyMs', 'formerGateway'],
];

export function eventCells(event: EventView): Record<string, Cell> {
  if ('satelliteIds' in event) return { ...event, satelliteIds: event.satelliteIds.join(' ') };
  return { ...event, satelliteIds: 'satelliteId' in event ? event.satelliteId : null };
}
