import { SECOND_MS } from '../common/time.ts';
import type { RunInput, RunResult } from './run-result.ts';
import { resultOf } from './summary/result.ts';
import { startTwin } from './twin.ts';

const PROGRESS_STEPS = 200;
/** After the run's end, what is under way gets at least this long to finish. */
const WIND_DOWN_MS = 5 * SECOND_MS;

/** Computes a run. The same input always gives the same result. */
export async function runTwin(
  input: RunInput,
  onProgress: (fraction: number) => void = () => {},
): Promise<RunResult> {
  const twin = await startTwin(input);
  const { span, simulator, recorder } = twin.world;

  for (let step = 1; step <= PROGRESS_STEPS; step++) {
    simulator.runUntil(span.fromMs + ((span.toMs - span.fromMs) * step) / PROGRESS_STEPS);
    onProgress(step / PROGRESS_STEPS);
  }
  do simulator.runUntil(simulator.nowMs + WIND_DOWN_MS);
  while (recorder.lookupsUnderWay > 0);

  return resultOf(twin);
}
