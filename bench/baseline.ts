// The yardstick: what satellite.js's WebAssembly path needs merely to propagate the satellites for a
// day, every 10 s, on one thread.
import { BulkPropagator, createSingleThreadRuntime, EciBaseCalculator } from 'satellite.js';
import { DAY_MS, SECOND_MS } from '../server/common/time.ts';
import { Orbit } from '../server/orbit/orbit.ts';
import type { Workload } from './workload.ts';

const STEP_MS = 10 * SECOND_MS;
const BATCH = 32;
/** Of a larger catalogue, about this many are timed, and stand for the rest. */
const SAMPLE_SIZE = 1024;

export async function measureBaselineS({ sets, startMs }: Workload): Promise<number> {
  const stride = Math.ceil(sets.length / SAMPLE_SIZE);
  const sample = sets.filter((_, index) => index % stride === 0);
  const satrecs = sample.map((set) => new Orbit(set).satrec);

  const datesCount = DAY_MS / STEP_MS + 1;
  const propagator = new BulkPropagator({
    runtime: await createSingleThreadRuntime(),
    calculators: [new EciBaseCalculator()],
    satRecsCount: BATCH,
    datesCount,
  });
  propagator.setDates(
    Array.from({ length: datesCount }, (_, step) => new Date(startMs + step * STEP_MS)),
  );

  const startedMs = performance.now();
  for (let first = 0; first < satrecs.length; first += BATCH) {
    propagator.setSatRecs(satrecs.slice(first, first + BATCH));
    propagator.run();
  }
  const sampleS = (performance.now() - startedMs) / SECOND_MS;

  propagator.dispose();
  return (sampleS * sets.length) / sample.length;
}
