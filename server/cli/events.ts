import type { Command } from 'commander';
import type { EventView } from '../api/event-view.ts';
import { EVENT_COLUMNS, eventCells } from '../api/routes/exports/event-cells.ts';
import { isTimed } from '../twin/run-result.ts';
import { type Cell, print } from './output.ts';
import { ALL_TIME, type RecordedOptions, readRecording, recordedCommand } from './recorded.ts';

const MOST_NAMED_SATELLITES = 4;

export function eventsCommand(): Command {
  const description = 'list the faults, merges, scripted writes and other events of a recorded run';
  return recordedCommand('events', description).action(listEvents);
}

async function listEvents(runId: number, { db, format }: RecordedOptions): Promise<void> {
  const { eventView } = await import('../api/event-view.ts');
  const recorded = await readRecording(db, runId, (recording) => recording.eventsIn(ALL_TIME));
  const events = recorded.map(eventView);

  const isTable = format === 'table';
  print(format, {
    document: { events },
    columns: isTable ? ['time', 'kind', 'subChord', 'details'] : EVENT_COLUMNS,
    rows: events.map(isTable ? tableRowOf : eventCells),
  });
}

function tableRowOf(event: EventView): Record<string, Cell> {
  return { ...eventCells(event), details: detailsOf(event) };
}

function detailsOf(event: EventView): string {
  switch (event.kind) {
    case 'fault':
    case 'recovery':
      return describeFault(event);
    case 'merge':
      return `with ${event.host} under ${event.satelliteId} (${event.reason})`;
    case 'split':
      return `from ${event.host} under ${event.satelliteId} (${event.reason})`;
    case 'relay':
      return event.host === null ? 'ends' : `through ${event.host}`;
    case 'write':
      return describeWrite(event);
    case 'decay':
      return `satellite ${event.satelliteId}`;
    case 'election':
      return `${event.gateway} in place of ${event.formerGateway}, after ${event.latencyMs.toFixed(0)} ms`;
  }
}

function describeFault(event: Extract<EventView, { fault: string }>): string {
  const { fault, satelliteIds, gateway, lossShare, stabilizeS } = event;
  const satellites =
    satelliteIds.length > MOST_NAMED_SATELLITES
      ? `of ${satelliteIds.length} satellites`
      : satelliteIds.join(', ');
  const target = gateway ?? lossShare ?? satellites;

  const untimed = isTimed(event) ? 'never stable' : 'timed from its end';
  const outcome = stabilizeS === null ? untimed : `stable after ${stabilizeS.toFixed(1)} s`;
  return `${`${fault} ${target}`.trimEnd()}; ${outcome}`;
}

function describeWrite(event: Extract<EventView, { kind: 'write' }>): string {
  const { operation, key, origin, outcome, reason, latencyMs } = event;
  const why = reason === null ? '' : ` (${reason})`;
  const when = latencyMs === null ? '' : ` after ${latencyMs.toFixed(1)} ms`;
  return `${operation} ${key} from ${origin}: ${outcome}${why}${when}`;
}
