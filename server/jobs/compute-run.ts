import { InputError } from '../common/errors.ts';
import { isUnfinished } from '../store/run-entry.ts';
import type { Store } from '../store/store.ts';
import { runTwin } from '../twin/run.ts';

const PROGRESS_INTERVAL_MS = 200;

/** Computes a queued run on this thread and records it. If this throws, the caller ends the run. */
export async function computeRun(
  store: Store,
  runId: number,
  onProgress?: (fraction: number) => void,
): Promise<void> {
  let reportedMs = -Infinity;
  const report = (fraction: number): void => {
    if (performance.now() - reportedMs < PROGRESS_INTERVAL_MS) return;
    if (!store.setProgress(runId, fraction)) throw cancellation(runId);
    onProgress?.(fraction);
    reportedMs = performance.now();
  };

  report(0);
  const result = await runTwin(store.input(runId), { onProgress: report });
  if (!isUnfinished({ status: store.statusOf(runId) })) throw cancellation(runId);
  store.finish(runId, result);
}

function cancellation(runId: number): InputError {
  return new InputError(`run ${runId} was cancelled`);
}
