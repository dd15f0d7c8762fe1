import { computed, type ReadonlySignal } from '@preact/signals';
import type { Player } from '../../state/player.ts';
import type { Sighting, SiteSky } from './sky-geometry.ts';

/** In this time a low satellite moves a tenth of a pixel across the plot. */
const SHORTEST_STEP_MS = 100;
/** Smooth to the eye, and leaves most frames to the globe. */
const STEP_VIEWING_MS = 40;

export type Sightings = ReadonlySignal<readonly Sighting[]>;

/** The satellites above a site's horizon, as the clock moves. */
export function followSky(player: Player, sky: SiteSky): Sightings {
  const { satellites } = player.run.description;
  const ecefKm = new Float64Array(3 * satellites.length);
  const steppedMs = computed(() => {
    const timeMs = player.timeMs.value;
    const stepMs = Math.max(SHORTEST_STEP_MS, STEP_VIEWING_MS * player.speed.value);
    return player.isPlaying.value ? timeMs - (timeMs % stepMs) : timeMs;
  });

  return computed(() => {
    // The replay knows the time itself. Reading this only says when to look again.
    void steppedMs.value;
    player.replay.value?.readPositions(ecefKm);
    return sky.sight(satellites, ecefKm);
  });
}
