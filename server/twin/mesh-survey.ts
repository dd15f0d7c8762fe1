import { formatTime } from '../common/time.ts';
import type { World } from './world.ts';

const LOOKS = 24;
/** A few satellites near re-entry are too low for any laser, and matter little. */
const TOLERATED_SHARE = 0.01;

/**
 * Warns of a laser mesh that is in pieces by its geometry alone, which would otherwise show only as
 * lookups that fail under a clear sky.
 * @returns A list that is filled in as the run goes on.
 */
export function surveyMesh(world: World): string[] {
  const { simulator, span, underlay, satellites, recorder, scenario, decaysMs } = world;
  const warnings: string[] = [];

  const look = (): void => {
    const isFaulty = recorder.events.some((event) => 'fault' in event && event.satelliteIds.length);
    if (warnings.length > 0 || isFaulty) return;
    const largest = underlay.mesh.largestGroup(simulator.nowMs).size;
    const sinking = [...decaysMs.keys()].filter((satelliteId) => satellites.has(satelliteId));
    if (largest >= (1 - TOLERATED_SHARE) * (satellites.size - sinking.length)) return;

    warnings.push(
      `The laser mesh is in pieces at ${formatTime(simulator.nowMs)}: the largest has ${largest} of ` +
        `${satellites.size} satellites, and lookups cannot cross between pieces. Links must clear ` +
        `the Earth and be within network.laserRangeKm, which is ${scenario.network.laserRangeKm}`,
    );
  };
  for (let index = 0; index < LOOKS; index++) {
    simulator.at(span.fromMs + Math.floor(((span.toMs - span.fromMs) * index) / LOOKS), look);
  }
  return warnings;
}
