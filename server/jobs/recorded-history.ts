import { InputError } from '../common/errors.ts';
import type { Store } from '../store/store.ts';
import type { StoredRecording } from '../store/stored-recording.ts';
import type { History } from '../twin/summary/gaps.ts';

/** For a run that was done, but may have been deleted since. */
export function openRecording(store: Store, runId: number): StoredRecording {
  const recording = store.open(runId);
  if (!recording) throw new InputError(`run ${runId} is no longer there`);
  return recording;
}

export function historyOf(recording: StoredRecording): History {
  const { span, scenario } = recording;
  return {
    span,
    subChords: scenario.subChords.map(({ name }) => name),
    handoffs: recording.handoffsIn(span),
    events: recording.eventsIn(span),
  };
}
