import { InputError } from '../common/errors.ts';
import { describeNotDone } from './run-entry.ts';
import type { Store } from './store.ts';
import type { StoredRecording } from './stored-recording.ts';

/** For a run that a user of this machine names: the error gives the database's path. */
export function openNamedRecording(store: Store, runId: number): StoredRecording {
  const run = store.run(runId);
  if (!run) {
    const [latest] = store.runs(1).items;
    const hint = latest ? `the latest is ${latest.id}` : 'it holds none yet';
    throw new InputError(`${store.file} has no run ${runId}; ${hint}`);
  }

  const recording = store.open(runId);
  if (!recording) throw new InputError(describeNotDone(run));
  return recording;
}
