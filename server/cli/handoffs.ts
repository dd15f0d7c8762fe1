import type { Command } from 'commander';
import { print } from './output.ts';
import { ALL_TIME, type RecordedOptions, readRecording, recordedCommand } from './recorded.ts';

export function handoffsCommand(): Command {
  return recordedCommand('handoffs', 'list the handoffs of a recorded run').action(listHandoffs);
}

async function listHandoffs(runId: number, { db, format }: RecordedOptions): Promise<void> {
  const { handoffView, handoffViewSchema } = await import('../api/handoff-view.ts');
  const recorded = await readRecording(db, runId, (recording) => recording.handoffsIn(ALL_TIME));

  const handoffs = recorded.map(handoffView);
  const columns = handoffViewSchema.keyof().options;
  print(format, { document: { handoffs }, columns, rows: handoffs });
}
