import { formatTime } from '../common/time.ts';
import { MAIN_CHORD } from './overlay/calls.ts';
import type { World } from './world.ts';

const MOST_NAMED = 5;

/** Takes each satellite that re-enters during the run off the main chord then. */
export function scheduleDecays(world: World): void {
  const { simulator, span } = world;
  for (const [satelliteId, decayMs] of world.decaysMs) {
    // Its last pass ends at that very time, and the handoff has to come first.
    if (decayMs > span.fromMs) simulator.at(decayMs + 1, () => reenter(world, satelliteId));
  }
}

export function decayWarnings({ decaysMs, span }: World): string[] {
  const all = [...decaysMs].sort(([, a], [, b]) => a - b);
  const before = all.filter(([, decayMs]) => decayMs <= span.fromMs).map(([id]) => String(id));
  const during = all.slice(before.length).map(([id, decayMs]) => `${id} at ${formatTime(decayMs)}`);
  return [
    ...describe('Satellites left out, as SGP4 has them decay before the start', before),
    ...describe('Satellites that decay during the run, and leave it then', during),
  ];
}

function describe(heading: string, satellites: readonly string[]): string[] {
  if (satellites.length === 0) return [];
  const unnamed = satellites.length - MOST_NAMED;
  const rest = unnamed > 0 ? ` and ${unnamed} more` : '';
  return [`${heading}: ${satellites.slice(0, MOST_NAMED).join(', ')}${rest}`];
}

/** It is too low by then to say farewell. The others have its orbit, so they need no time-out. */
function reenter(world: World, satelliteId: number): void {
  const address = String(satelliteId);
  world.crashSatellite(satelliteId);
  world.recorder.event({ kind: 'decay', satelliteId });
  for (const { node } of world.satellites.values()) node.linkLost(MAIN_CHORD, address);
}
