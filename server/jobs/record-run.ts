import { packRun } from '../store/packed-run.ts';
import type { Recording } from '../store/recording.ts';
import type { Store } from '../store/store.ts';
import type { LoadedRun } from '../twin/run-input.ts';
import { computeRun } from './compute-run.ts';
import { failureReason } from './failure.ts';
import { fingerprintOf } from './fingerprint.ts';
import { openRecording } from './recorded-history.ts';

/** Adds a run and computes it on this thread, for callers that have nothing else to do meanwhile. */
export async function recordRun(
  store: Store,
  run: LoadedRun,
  onProgress?: (fraction: number) => void,
): Promise<Recording> {
  const packed = packRun(run);
  const runId = store.addRun(packed, fingerprintOf(packed));
  try {
    await computeRun(store, runId, onProgress);
  } catch (error) {
    store.fail(runId, failureReason(error));
    throw error;
  }

  return openRecording(store, runId);
}
