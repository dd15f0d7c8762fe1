// What the user has typed and chosen above a table, and the API's parameters that it comes to.
import type { SatelliteDescription } from '../../../server/api/stream/protocol.ts';
import { formatTime } from '../../../server/common/time.ts';
import type { Run } from '../../state/run.ts';
import { readTypedTime } from '../../state/time-text.ts';

export type ListName = 'passes' | 'handoffs' | 'lookups' | 'gaps' | 'events';

export function listsOf({ hasSatellites }: Run): ListName[] {
  return hasSatellites
    ? ['passes', 'handoffs', 'lookups', 'gaps', 'events']
    : ['lookups', 'events'];
}

/** An empty text filters nothing. */
export const NO_FILTERS = {
  subChord: '',
  satellite: '',
  handoffKind: '',
  gapKind: '',
  eventKind: '',
  outcome: '',
  key: '',
  from: '',
  to: '',
};
export type Filters = Readonly<typeof NO_FILTERS>;
export type FilterName = keyof Filters;

export interface Refusal {
  readonly filter: FilterName;
  readonly error: string;
}

/** Besides the sub-chord and the times, which every list has. */
export const OWN_FILTERS: Readonly<Record<ListName, readonly FilterName[]>> = {
  passes: ['satellite'],
  handoffs: ['satellite', 'handoffKind'],
  lookups: ['key', 'outcome'],
  gaps: ['gapKind'],
  events: ['eventKind'],
};

const NUMBER_IN_BRACKETS = /\((\d+)\)$/;
const MOST_NAMED = 3;

export function labelOf({ id, name }: SatelliteDescription): string {
  return name === null ? String(id) : `${name} (${id})`;
}

/** Those that a number, a whole name or a label stands for; failing that, a part of one. */
export function findSatellites(run: Run, text: string): SatelliteDescription[] {
  const { satellites } = run.description;
  const wanted = text.trim().toLowerCase();

  const number = Number(/^\d+$/.test(wanted) ? wanted : NUMBER_IN_BRACKETS.exec(wanted)?.[1]);
  const numbered = satellites.filter(({ id }) => id === number);
  const named = satellites.filter(({ name }) => name?.toLowerCase() === wanted);
  if (named.length > 0) return named;
  if (numbered.length > 0) return numbered;
  return satellites.filter((satellite) => labelOf(satellite).toLowerCase().includes(wanted));
}

export function parametersOf(
  run: Run,
  list: ListName,
  filters: Filters,
): { parameters: Record<string, string> } | Refusal {
  const own = (name: FilterName): string => (OWN_FILTERS[list].includes(name) ? filters[name] : '');
  const parameters: Record<string, string> = {
    subChord: filters.subChord,
    kind: own('handoffKind') || own('gapKind') || own('eventKind'),
    outcome: own('outcome'),
    key: own('key'),
  };

  if (own('satellite').trim() !== '') {
    const found = findSatellites(run, filters.satellite);
    if (found.length !== 1) {
      return { filter: 'satellite', error: describeMatches(filters.satellite, found) };
    }
    parameters.satellite = String(found[0].id);
  }

  for (const filter of ['from', 'to'] as const) {
    if (filters[filter].trim() === '') continue;
    const read = readTypedTime(filters[filter], run.span.fromMs, run.span);
    if ('error' in read) return { filter, error: read.error };
    parameters[filter] = formatTime(read.timeMs);
  }
  if (parameters.from && parameters.to && parameters.to < parameters.from) {
    return { filter: 'to', error: 'The time range ends before it begins.' };
  }
  return { parameters };
}

function describeMatches(text: string, found: readonly SatelliteDescription[]): string {
  if (found.length === 0) return `No satellite in this run has the name or number "${text}".`;

  const some = found.slice(0, MOST_NAMED).map(labelOf).join(', ');
  const more = found.length > MOST_NAMED ? ' and others' : '';
  return `"${text}" fits ${some}${more}. Type more of the name, or the number.`;
}
