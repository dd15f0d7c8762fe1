// The columns of each list, and what a click on one of its rows does.
import type { EventView } from '../../../server/api/event-view.ts';
import type { LookupTrace } from '../../../server/api/lookup-view.ts';
import type { HandoffRow } from '../../../server/api/routes/handoffs.ts';
import type { PassRow } from '../../../server/api/routes/passes.ts';
import type { GapRow } from '../../../server/api/routes/reports/gaps.ts';
import type { Run } from '../../state/run.ts';
import type { Selection } from '../../state/view.ts';
import type { Workspace } from '../../state/workspace.ts';
import { type EntryWords, plainWordsOf } from '../watch/entry-words.ts';
import { delayOf, explainOutcome, nameOutcome } from '../words.ts';
import { goTo, replayPass } from './actions.ts';
import { degreesOf, durationOf, secondsBetween } from './figures.ts';
import type { ListName } from './filters.ts';
import { KIND_NAMES, REASON_NAMES } from './handoff-words.ts';

type LookupRow = Omit<LookupTrace, 'hops' | 'home' | 'directVia'>;

export interface Column<Row> {
  readonly heading: string;
  /** Columns without one share what is left. */
  readonly widthPx?: number;
  readonly isFigure?: boolean;
  textOf(row: Row, run: Run): string;
  /** Said on hovering, in place of the text. */
  hintOf?(row: Row): string;
  isTrouble?(row: Row): boolean;
}

export interface List<Row> {
  readonly name: ListName;
  /** The first column is the time. */
  readonly timeHeading: string;
  readonly columns: readonly Column<Row>[];
  readonly clickHint: string;
  timeOf(row: Row): string;
  selectionOf(row: Row): Selection | null;
  /** Runs once the row is selected. */
  visit?(workspace: Workspace, row: Row): void;
}

const SUB_CHORD: Column<{ subChord: string }> = {
  heading: 'Sub-chord',
  textOf: ({ subChord }) => subChord,
};

/** What is cut to an end of the run lasts longer than the run shows. */
export function lengthOf(durationS: number, row: PassRow | GapRow): string {
  return `${row.clippedStart || row.clippedEnd ? '≥ ' : ''}${durationOf(durationS)}`;
}

function satelliteColumn(heading: string, end: 'from' | 'to'): Column<HandoffRow> {
  return { heading, textOf: (row, run) => (row[end] === null ? '–' : run.nameOf(row[end])) };
}

export const PASSES: List<PassRow> = {
  name: 'passes',
  timeHeading: 'Rise',
  columns: [
    SUB_CHORD,
    { heading: 'Satellite', textOf: ({ satelliteId }, run) => run.nameOf(satelliteId) },
    {
      heading: 'Lasts',
      widthPx: 104,
      isFigure: true,
      textOf: (pass) => lengthOf(secondsBetween(pass.rise, pass.set), pass),
    },
    {
      heading: 'Peak',
      widthPx: 70,
      isFigure: true,
      textOf: ({ peakElevationDeg }) => degreesOf(peakElevationDeg),
    },
  ],
  clickHint: 'Click a pass to replay it',
  timeOf: ({ rise }) => rise,
  selectionOf: ({ subChord, satelliteId, rise }) => ({
    kind: 'pass',
    subChord,
    satelliteId,
    riseMs: Date.parse(rise),
  }),
  visit: replayPass,
};

export const HANDOFFS: List<HandoffRow> = {
  name: 'handoffs',
  timeHeading: 'Time',
  columns: [
    SUB_CHORD,
    satelliteColumn('From', 'from'),
    satelliteColumn('To', 'to'),
    {
      heading: 'Why',
      widthPx: 114,
      textOf: ({ reason }) => REASON_NAMES[reason],
      hintOf: ({ kind, reason }) => `${KIND_NAMES[kind]}: ${REASON_NAMES[reason].toLowerCase()}`,
      isTrouble: ({ kind }) => kind === 'loss',
    },
  ],
  clickHint: 'Click a handoff to see why it happened',
  timeOf: ({ time }) => time,
  selectionOf: ({ subChord, time }) => ({ kind: 'handoff', subChord, timeMs: Date.parse(time) }),
  visit: (workspace, { time }) => goTo(workspace, Date.parse(time)),
};

export const LOOKUPS: List<LookupRow> = {
  name: 'lookups',
  timeHeading: 'Start',
  columns: [
    { heading: 'Origin', textOf: ({ origin }) => origin },
    { heading: 'Key', textOf: ({ key }) => key },
    {
      heading: 'Outcome',
      widthPx: 72,
      textOf: ({ outcome }) => nameOutcome(outcome),
      hintOf: explainOutcome,
      isTrouble: ({ outcome }) => outcome !== 'found',
    },
    { heading: 'Hops', widthPx: 44, isFigure: true, textOf: ({ hopCount }) => String(hopCount) },
    { heading: 'Latency', widthPx: 80, isFigure: true, textOf: (row) => delayOf(row.latencyMs) },
  ],
  clickHint: 'Click a lookup to see it travel',
  timeOf: ({ time }) => time,
  selectionOf: ({ id }) => ({ kind: 'lookup', lookupId: id }),
  visit: ({ view }) => {
    view.seeksSelection.value = true;
  },
};

function causeOf({ reason, clippedStart }: GapRow): string {
  if (reason !== null) return REASON_NAMES[reason];
  return clippedStart ? REASON_NAMES.start : 'Lost its host';
}

export const GAPS: List<GapRow> = {
  name: 'gaps',
  timeHeading: 'From',
  columns: [
    SUB_CHORD,
    { heading: 'Why', widthPx: 112, textOf: causeOf },
    {
      heading: 'Lasts',
      widthPx: 104,
      isFigure: true,
      textOf: (gap) => lengthOf(gap.durationS, gap),
    },
    {
      heading: 'In outage',
      widthPx: 104,
      isFigure: true,
      textOf: ({ outageS }) => (outageS > 0 ? durationOf(outageS) : '–'),
    },
  ],
  clickHint: 'Click a gap to go to its start',
  timeOf: ({ from }) => from,
  selectionOf: ({ subChord, from, reason }) =>
    reason === null
      ? { kind: 'subChord', subChord }
      : { kind: 'handoff', subChord, timeMs: Date.parse(from) },
  visit: (workspace, { from }) => goTo(workspace, Date.parse(from)),
};

function wordsColumn(heading: string, part: keyof EntryWords): Column<EventView> {
  return { heading, textOf: (event, run) => plainWordsOf(event, run)[part] };
}

export const EVENTS: List<EventView> = {
  name: 'events',
  timeHeading: 'Time',
  columns: [
    {
      ...wordsColumn('Kind', 'kind'),
      widthPx: 76,
      isTrouble: ({ kind }) => kind === 'fault' || kind === 'decay',
    },
    { ...wordsColumn('Where', 'subject'), widthPx: 90 },
    wordsColumn('What', 'detail'),
    { ...wordsColumn('Note', 'reason'), widthPx: 108 },
  ],
  clickHint: 'Click an event to go to it',
  timeOf: ({ time }) => time,
  selectionOf: (event) =>
    'subChord' in event && event.subChord !== null
      ? { kind: 'subChord', subChord: event.subChord }
      : null,
  visit: (workspace, { time }) => goTo(workspace, Date.parse(time)),
};
