import { availableParallelism } from 'node:os';
import { DAY_MS, SECOND_MS } from '../common/time.ts';
import { PERIOD_MS, periodStartMs } from '../network/link-draft.ts';
import { LookAhead } from '../network/look-ahead.ts';
import { likelyPairs } from './likely-pairs.ts';
import type { RunInput, RunResult } from './run-result.ts';
import { resultOf } from './summary/result.ts';
import { startTwin, type Twin } from './twin.ts';
import type { StartOptions, World } from './world.ts';

/** After the run's end, what is under way gets at least this long to finish. */
const WIND_DOWN_MS = 5 * SECOND_MS;
/** With less than either, a second thread costs more than it saves. */
const LOOK_AHEAD_FROM = { satellites: 1000, satelliteDays: 200 };

export interface RunOptions extends StartOptions {
  readonly onProgress?: (fraction: number) => void;
  /** Whether a second thread prepares the laser mesh. By default, when the run is large. */
  readonly looksAhead?: boolean;
}

/** Computes a run. The same input always gives the same result. */
export async function runTwin(input: RunInput, options: RunOptions = {}): Promise<RunResult> {
  const twin = await startTwin(input, options);
  const { simulator, recorder, underlay, elementSets, scenario } = twin.world;
  const { onProgress = () => {}, looksAhead = isWorthLookingAhead(twin.world) } = options;

  const lookAhead = looksAhead ? new LookAhead(underlay.mesh, elementSets, scenario.network) : null;
  try {
    await runPeriods(twin, lookAhead, onProgress);
  } finally {
    await lookAhead?.close();
  }

  do simulator.runUntil(simulator.nowMs + WIND_DOWN_MS);
  while (recorder.lookupsUnderWay > 0);
  return resultOf(twin);
}

async function runPeriods(
  twin: Twin,
  lookAhead: LookAhead | null,
  onProgress: (fraction: number) => void,
): Promise<void> {
  const { span, simulator } = twin.world;
  while (simulator.nowMs < span.toMs) {
    const nextMs = periodStartMs(simulator.nowMs) + PERIOD_MS;
    const finishPeriod = (): void => simulator.runUntil(Math.min(nextMs, span.toMs));

    if (lookAhead && nextMs < span.toMs) {
      const pairs = likelyPairs(twin, { fromMs: nextMs, toMs: nextMs + PERIOD_MS });
      await lookAhead.prepare(nextMs, pairs, finishPeriod);
    } else {
      finishPeriod();
    }
    onProgress((simulator.nowMs - span.fromMs) / (span.toMs - span.fromMs));
  }
}

function isWorthLookingAhead({ elementSets, span }: World): boolean {
  const satellites = elementSets.length;
  const satelliteDays = (satellites * (span.toMs - span.fromMs)) / DAY_MS;
  return (
    availableParallelism() > 1 &&
    satellites >= LOOK_AHEAD_FROM.satellites &&
    satelliteDays >= LOOK_AHEAD_FROM.satelliteDays
  );
}
