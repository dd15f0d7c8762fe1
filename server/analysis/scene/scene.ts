// What a map or a 3D viewer is given of a run.
import { MINUTE_MS, type TimeSpan } from '../../common/time.ts';
import type { Orbit } from '../../orbit/orbit.ts';
import type { SubChordSettings } from '../../twin/scenario.ts';

export const SCENE_STEP_MS = MINUTE_MS;

export interface Scene {
  readonly name: string;
  readonly span: TimeSpan;
  readonly subChords: readonly SubChordSettings[];
}

/** Both ends of the part of a span in which a satellite flies, and even steps between them. */
export function sampleTimesMs(orbit: Orbit, span: TimeSpan, fewestSteps: number): number[] {
  const flight = orbit.flightIn(span);
  if (!flight) return [];

  const lengthMs = flight.toMs - flight.fromMs;
  const steps = Math.max(fewestSteps, Math.ceil(lengthMs / SCENE_STEP_MS));
  const timeMsAt = (step: number): number => flight.fromMs + Math.round((lengthMs * step) / steps);
  return [...new Set(Array.from({ length: steps + 1 }, (_, step) => timeMsAt(step)))];
}
