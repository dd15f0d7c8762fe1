import { Random } from '../../server/common/random.ts';
import { loadUntrustedScenario } from '../../server/twin/run-input.ts';
import { startTwin } from '../../server/twin/twin.ts';
import { keyFaults } from './check-keys.ts';
import { handoffFaults, ringFaults } from './check-rings.ts';
import { drawScenario } from './draw-scenario.ts';

/** Nothing is handed off after a run's end, so the last handoff has finished by then. */
const STILL_MS = 90_000;

/** Breaks, heals, and returns whatever is then wrong. */
export async function soak(seed) {
  const { input } = loadUntrustedScenario(JSON.stringify(drawScenario(seed)), `seed ${seed}`);
  const twin = await startTwin(input);
  const { simulator, span } = twin.world;

  simulator.runUntil(span.toMs + STILL_MS);
  const faults = [...handoffFaults(twin), ...ringFaults(twin)];
  return [...faults, ...keyFaults(twin, new Random(seed, 'probes'))];
}
