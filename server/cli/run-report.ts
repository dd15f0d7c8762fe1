// The summary of a run: prose around a table for people, and flat rows for a spreadsheet.
import { numberText } from '../analysis/report/numbers.ts';
import { formatTime } from '../common/time.ts';
import type { Recording } from '../store/recording.ts';
import type { RunSummary, SubChordSummary } from '../twin/run-result.ts';
import { type Format, print, printLines, printTextTable } from './output.ts';

const LABEL_WIDTH = 11;

export function printRun(format: Format, recording: Recording): void {
  if (format === 'table') {
    printForPeople(recording);
    return;
  }

  const { runId, summary } = recording;
  print(format, {
    document: { runId, ...summary },
    columns: [
      'runId',
      'subChord',
      'coveredFraction',
      'handoffs',
      'outages',
      'connectedFraction',
      'merges',
    ],
    rows: summary.subChords.map(({ figures: _, ...row }) => ({
      runId,
      subChord: row.name,
      ...row,
    })),
  });
}

function printForPeople(recording: Recording): void {
  const { runId, scenario, elementSets, span, summary } = recording;
  const during = `${formatTime(span.fromMs)} to ${formatTime(span.toMs)}`;
  const hasSatellites = elementSets.length > 0;
  const sky = `satellites: ${elementSets.length}, policy: ${scenario.handoff.policy}`;
  printLines([
    `Run ${runId}: ${scenario.name}`,
    hasSatellites ? `${during}, ${sky}` : `${during}, peer rings: ${summary.subChords.length}`,
  ]);
  if (hasSatellites) printSubChords(summary.subChords);
  printFigures(summary.subChords);

  const topics = Object.entries({
    Lookups: describeLookups(summary.lookups),
    'Not found': describeFailures(summary.lookups),
    Writes: describeWrites(summary.writes),
    Keys: describeKeys(summary.keys),
    Faults: describeStabilization(summary.stabilization),
    Messages: describeMessages(recording),
    Digest: summary.digest,
  }).filter(([, text]) => text !== '');
  printLines(['', ...topics.map(([label, text]) => label.padEnd(LABEL_WIDTH) + text)]);
}

function printSubChords(subChords: readonly SubChordSummary[]): void {
  const percentOf = (fraction: number): number => Number((100 * fraction).toFixed(2));
  const columns = ['sub-chord', 'covered %', 'handoffs', 'outages'];
  if (subChords.some((each) => each.connectedFraction !== each.coveredFraction)) {
    columns.splice(columns.indexOf('handoffs'), 0, 'connected %');
  }
  if (subChords.some(({ merges }) => merges > 0)) columns.push('merges');

  const rows = subChords.map(
    ({ name, coveredFraction, connectedFraction, figures: _, ...counts }) => ({
      'sub-chord': name,
      'covered %': percentOf(coveredFraction),
      'connected %': percentOf(connectedFraction),
      ...counts,
    }),
  );
  printLines(['']);
  print('table', { document: null, columns, rows });
}

/** Those of the sub-chords with a system of their own, side by side. */
function printFigures(subChords: readonly SubChordSummary[]): void {
  const own = subChords.filter(({ figures }) => figures);
  if (own.length === 0) return;

  const names = new Set(own.flatMap(({ figures = {} }) => Object.keys(figures)));
  const textOf = (value: number | null = null): string =>
    value === null ? '-' : numberText(value);
  printLines(['']);
  printTextTable({
    columns: ['figure', ...own.map(({ name }) => name)],
    rows: [...names].map((name) => [name, ...own.map(({ figures }) => textOf(figures?.[name]))]),
  });
}

function describeLookups(lookups: RunSummary['lookups']): string {
  const { total, found, meanHops, meanLatencyMs, stretch } = lookups;
  if (total === 0) return '';

  const parts = [`${found} of ${total} found`];
  if (meanHops !== null && meanLatencyMs !== null) {
    parts.push(`in ${meanHops.toFixed(1)} hops and ${meanLatencyMs.toFixed(1)} ms on average`);
  }
  if (stretch !== null) parts.push(`stretch ${stretch.toFixed(2)}`);
  return parts.join(', ');
}

function describeFailures({ failures }: RunSummary['lookups']): string {
  const commonestFirst = Object.entries(failures).sort(([, a], [, b]) => b - a);
  return listCounts(Object.fromEntries(commonestFirst)).join(', ');
}

function describeWrites(writes: RunSummary['writes']): string {
  const { total, acknowledged, queued, waiting, ...others } = writes;
  if (total === 0) return '';

  const outcomes = listCounts({ ...others, 'still waiting': waiting });
  const waits = queued > 0 ? `; ${queued} had to queue` : '';
  return [`${acknowledged} of ${total} acknowledged`, ...outcomes].join(', ') + waits;
}

function describeKeys({ acknowledged, lost, unlisted, moved }: RunSummary['keys']): string {
  if (acknowledged === 0) return '';
  const others = listCounts({ unlisted, 'copies moved': moved });
  return [`${acknowledged} acknowledged`, `${lost} lost`, ...others].join(', ');
}

function describeStabilization(stabilization: RunSummary['stabilization']): string {
  const { events, unfinished, meanS, longestS } = stabilization;
  if (events === 0) return '';

  const parts = [`${events}, recoveries included`];
  if (meanS !== null && longestS !== null) {
    parts.push(`stable after ${meanS.toFixed(1)} s on average, ${longestS.toFixed(1)} s at most`);
  }
  return [...parts, ...listCounts({ 'not stable by the end': unfinished })].join('; ');
}

function describeMessages({ summary, elementSets }: Recording): string {
  const { busiestSatelliteId, mostMessages, meanMessages } = summary.load;
  if (mostMessages === 0) return String(summary.messages);

  const name = elementSets.find(({ id }) => id === busiestSatelliteId)?.name;
  const busiest = name ? `${name} (${busiestSatelliteId})` : busiestSatelliteId;
  const load = `${mostMessages} against a mean of ${meanMessages.toFixed(0)}`;
  return `${summary.messages}; busiest satellite ${busiest}, with ${load}`;
}

/** Leaves out what never happened. */
function listCounts(counts: Readonly<Record<string, number>>): string[] {
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([what, count]) => `${count} ${what}`);
}
