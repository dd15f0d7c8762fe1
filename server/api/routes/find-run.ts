import { describeNotDone, type RunEntry } from '../../store/run-entry.ts';
import type { Store } from '../../store/store.ts';
import type { StoredRecording } from '../../store/stored-recording.ts';
import { Problem } from '../problem.ts';
import { CHRONICLE } from '../stream/chronicle.ts';
import type { Derived } from '../stream/derived.ts';

export const RUN_PROBLEMS = { 404: 'There is no such run' };
export const RECORDING_PROBLEMS = { ...RUN_PROBLEMS, 409: 'The run is not done' };
export const QUERY_PROBLEMS = { ...RECORDING_PROBLEMS, 503: 'Too many queries are waiting' };

export function findRun(store: Store, runId: number): RunEntry {
  const run = store.run(runId);
  if (!run) throw new Problem(404, `there is no run ${runId}`);
  return run;
}

export function findRecording(store: Store, runId: number): StoredRecording {
  const run = findRun(store, runId);
  const recording = store.open(runId);
  if (!recording) throw new Problem(409, describeNotDone(run));
  return recording;
}

/** For a route that reads the run's chronicle, or an index of it. */
export async function findChronicled(
  store: Store,
  runId: number,
  needed: Derived<unknown> = CHRONICLE,
): Promise<StoredRecording> {
  const recording = findRecording(store, runId);
  await needed.prepare(recording);
  return recording;
}
