import { computed, type ReadonlySignal } from '@preact/signals';
import type { Player } from '../../state/player.ts';
import type { Sighting, SiteSky } from './sky-geometry.ts';

/** In this time a low satellite moves a tenth of a pixel across the plot. */
const STEP_MS = 100;

export type Sightings = ReadonlySignal<readonly Sighting[]>;

/** The satellites above a site's horizon, as the clock moves. */
export function followSky(player: Player, sky: SiteSky): Sightings {
  const { satellites } = player.run.description;
  const ecefKm = new Float64Array(3 * satellites.length);
  const steppedMs = computed(() => {
    const timeMs = player.timeMs.value;
    return player.isPlaying.value ? timeMs - (timeMs % STEP_MS) : timeMs;
  });

  return computed(() => {
    // The replay knows the time itself. Reading this only says when to look again.
    void steppedMs.value;
    player.replay.value?.readPositions(ecefKm);
    return sky.sight(satellites, ecefKm);
  });
}
