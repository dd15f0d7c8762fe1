// The summary of a run: prose around a table for people, and flat rows for a spreadsheet.
import { formatTime } from '../common/time.ts';
import type { Recording } from '../store/recording.ts';
import type { RunSummary } from '../twin/run-result.ts';
import { type Format, print, printable } from './output.ts';

export function printRun(format: Format, recording: Recording): void {
  if (format === 'table') {
    printForPeople(recording);
    return;
  }

  const { runId, summary } = recording;
  print(format, {
    document: { runId, ...summary },
    columns: ['runId', 'subChord', 'coveredFraction', 'handoffs', 'outages'],
    rows: summary.subChords.map((row) => ({ runId, subChord: row.name, ...row })),
  });
}

function printForPeople({ runId, scenario, elementSets, span, summary }: Recording): void {
  const during = `${formatTime(span.fromMs)} to ${formatTime(span.toMs)}`;
  printLines([
    `Run ${runId}: ${printable(scenario.name)}`,
    `${during}, satellites: ${elementSets.length}, policy: ${scenario.handoff.policy}`,
    '',
  ]);

  print('table', {
    document: null,
    columns: ['sub-chord', 'covered %', 'handoffs', 'outages'],
    rows: summary.subChords.map(({ name, coveredFraction, handoffs, outages }) => ({
      'sub-chord': name,
      'covered %': Number((100 * coveredFraction).toFixed(2)),
      handoffs,
      outages,
    })),
  });

  printLines([
    '',
    `Lookups  ${describeLookups(summary.lookups)}`,
    `Keys     ${summary.keys.acknowledged} acknowledged, ${summary.keys.lost} lost`,
    `Digest   ${summary.digest}`,
  ]);
}

function describeLookups(lookups: RunSummary['lookups']): string {
  const { total, found, meanHops, meanLatencyMs, stretch } = lookups;
  if (total === 0) return 'none';

  const parts = [`${found} of ${total} found`];
  if (meanHops !== null && meanLatencyMs !== null) {
    parts.push(`in ${meanHops.toFixed(1)} hops and ${meanLatencyMs.toFixed(1)} ms on average`);
  }
  if (stretch !== null) parts.push(`stretch ${stretch.toFixed(2)}`);
  return parts.join(', ');
}

function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}
