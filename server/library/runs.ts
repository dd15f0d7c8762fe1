import { z } from 'zod';
import { defaultDatabase } from '../common/default-database.ts';
import { InputError } from '../common/errors.ts';
import { recordRun } from '../jobs/record-run.ts';
import { openNamedRecording } from '../store/named-recording.ts';
import { Store } from '../store/store.ts';
import type { LoadedRun } from '../twin/run-input.ts';
import { loadScenarioFile, loadScenarioText } from '../twin/scenario-file.ts';
import { readArgument } from './arguments.ts';
import { recordingOf } from './recording.ts';
import type { DatabaseOptions, Recording, RunOptions } from './types.ts';

const databaseSchema = z.strictObject({ database: z.string().min(1).optional() });
const runSchema = databaseSchema.extend({
  onProgress: z
    .custom<(fraction: number) => void>(
      (value) => typeof value === 'function',
      'must be a function',
    )
    .optional(),
});

/**
 * Computes a run on the calling thread and records it. Close the recording when done with it.
 * @param scenario A file, the name of a bundled scenario, or what such a file would hold.
 */
export async function runScenario(
  scenario: string | object,
  options: RunOptions = {},
): Promise<Recording> {
  const { database, onProgress } = readArgument('options', runSchema, options);
  const run = await load(scenario);

  const store = new Store(fileOf(database), { create: true });
  try {
    const { runId } = await recordRun(store, run, onProgress);
    onProgress?.(1);
    return recordingOf(store, openNamedRecording(store, runId));
  } catch (error) {
    store.close();
    throw error;
  }
}

/** Opens a finished run, whether the library, the command line or a server made it. */
export function openRecording(runId: number, options: DatabaseOptions = {}): Recording {
  readArgument('runId', z.int().min(1), runId);
  const { database } = readArgument('options', databaseSchema, options);

  const store = new Store(fileOf(database), { create: false });
  try {
    return recordingOf(store, openNamedRecording(store, runId));
  } catch (error) {
    store.close();
    throw error;
  }
}

function load(scenario: string | object): Promise<LoadedRun> {
  if (typeof scenario === 'string') return loadScenarioFile(scenario);
  return loadScenarioText(JSON.stringify(scenario ?? null, null, 2), 'scenario', process.cwd());
}

function fileOf(database: string | undefined): string {
  const file = database ?? process.env.SKYCHORD_DB ?? defaultDatabase();
  if (file.trim() === '') throw new InputError('the name of the database must not be empty');
  return file;
}
