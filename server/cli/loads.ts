import type { Command } from 'commander';
import { print } from './output.ts';
import { type RecordedOptions, readRecording, recordedCommand } from './recorded.ts';

export function loadsCommand(): Command {
  const description = "list the satellites' loads in a recorded run, the busiest first";
  return recordedCommand('loads', description).action(listLoads);
}

async function listLoads(runId: number, { db, format }: RecordedOptions): Promise<void> {
  const { loadViewSchema, loadViewsOf } = await import('../api/load-view.ts');
  const loads = await readRecording(db, runId, (recording) => loadViewsOf(recording));
  print(format, { document: { loads }, columns: loadViewSchema.keyof().options, rows: loads });
}
