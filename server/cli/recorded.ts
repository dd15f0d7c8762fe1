// What the commands that read a recorded run share.
import { Argument, Command } from 'commander';
import type { TimeSpan } from '../common/time.ts';
import { openNamedRecording } from '../store/named-recording.ts';
import type { Store } from '../store/store.ts';
import type { StoredRecording } from '../store/stored-recording.ts';
import { databaseOption, wholeNumberUpTo, withStore } from './options.ts';
import { type Format, formatOption } from './output.ts';

export const ALL_TIME: TimeSpan = { fromMs: -Infinity, toMs: Infinity };

export interface RecordedOptions {
  readonly db: string;
  readonly format: Format;
}

export function runIdArgument(): Argument {
  const runId = wholeNumberUpTo(Number.MAX_SAFE_INTEGER, 'the number that `run` printed');
  return new Argument('<run-id>', 'as printed by `run`').argParser(runId);
}

export function recordedCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .addArgument(runIdArgument())
    .addOption(databaseOption())
    .addOption(formatOption());
}

export async function readRecording<Result>(
  file: string,
  runId: number,
  read: (recording: StoredRecording, store: Store) => Result | Promise<Result>,
): Promise<Result> {
  return withStore(file, { create: false }, (store) =>
    read(openNamedRecording(store, runId), store),
  );
}
