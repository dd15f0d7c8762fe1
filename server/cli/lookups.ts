import type { Command } from 'commander';
import type { LookupTrace } from '../api/lookup-view.ts';
import { InputError } from '../common/errors.ts';
import { wholeNumberUpTo } from './options.ts';
import { type Cell, type Format, print, printLines } from './output.ts';
import { ALL_TIME, type RecordedOptions, readRecording, recordedCommand } from './recorded.ts';

export function lookupsCommand(): Command {
  const lookupId = wholeNumberUpTo(Number.MAX_SAFE_INTEGER, "a lookup's id, from the list");
  return recordedCommand('lookups', 'list the lookups of a recorded run, or trace one')
    .argument('[lookup-id]', 'the lookup whose hops to show', lookupId)
    .action((runId: number, id: number | undefined, options: RecordedOptions) =>
      id === undefined ? listLookups(runId, options) : traceLookup(runId, id, options),
    );
}

async function listLookups(runId: number, { db, format }: RecordedOptions): Promise<void> {
  const { lookupView, lookupViewSchema } = await import('../api/lookup-view.ts');
  const { items } = await readRecording(db, runId, ({ lookups, summary }) =>
    lookups.page({ span: ALL_TIME, limit: summary.lookups.total }),
  );

  const lookups = items.map(lookupView);
  const rows = lookups.map((lookup) => ({
    ...lookup,
    latencyMs: shownMs(format, lookup.latencyMs),
    directMs: shownMs(format, lookup.directMs),
  }));
  print(format, { document: { lookups }, columns: lookupViewSchema.keyof().options, rows });
}

async function traceLookup(runId: number, id: number, options: RecordedOptions): Promise<void> {
  const { db, format } = options;
  const { lookupTrace } = await import('../api/lookup-view.ts');
  const trace = await readRecording(db, runId, ({ lookups, summary }) => {
    const lookup = lookups.get(id);
    if (lookup) return lookupTrace(lookup);
    throw new InputError(`run ${runId} has no lookup ${id}; it has ${summary.lookups.total}`);
  });

  if (format === 'table') {
    printLines(describeLookup(trace));
    if (trace.hops.length === 0) return;
    printLines(['']);
  }
  print(format, {
    document: trace,
    columns: ['hop', 'from', 'to', 'ring', 'reason', 'sentAfterMs', 'delayMs', 'via'],
    rows: trace.hops.map((hop, index) => ({
      ...hop,
      hop: index + 1,
      ring: hop.subChord ?? (format === 'table' ? 'main chord' : null),
      sentAfterMs: shownMs(format, hop.sentAfterMs),
      delayMs: shownMs(format, hop.delayMs),
      via: hop.via.join(' ') || null,
    })),
  });
}

function describeLookup(trace: LookupTrace): string[] {
  const { id, time, origin, key, outcome, reason, value, latencyMs, directMs } = trace;
  const result = value ?? reason;
  const direct = directMs === null ? '' : `; the direct path takes ${directMs.toFixed(2)} ms`;
  return [
    `Lookup ${id} at ${time}, from ${origin}, for ${key}`,
    `${outcome}${result === null ? '' : ` (${result})`} after ${latencyMs.toFixed(2)} ms${direct}`,
  ];
}

/** Only the table, which is for people, is rounded. */
function shownMs(format: Format, durationMs: number | null): Cell {
  return format === 'table' && durationMs !== null ? Number(durationMs.toFixed(2)) : durationMs;
}
