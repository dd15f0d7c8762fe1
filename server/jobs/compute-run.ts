import type { Store } from '../store/store.ts';
import { runTwin } from '../twin/run.ts';

const PROGRESS_INTERVAL_MS = 200;

/** Computes a queued run on this thread and records it. If this throws, the run is still unfinished. */
export async function computeRun(
  store: Store,
  runId: number,
  onProgress?: (fraction: number) => void,
): Promise<void> {
  let reportedMs = -Infinity;
  const report = (fraction: number): void => {
    if (performance.now() - reportedMs < PROGRESS_INTERVAL_MS) return;
    store.setProgress(runId, fraction);
    onProgress?.(fraction);
    reportedMs = performance.now();
  };

  report(0);
  store.finish(runId, await runTwin(store.input(runId), { onProgress: report }));
}
