import { computed, type ReadonlySignal } from '@preact/signals';
import type { Player } from './player.ts';
import type { Ring } from './run-state.ts';

/** For a wired gateway. Only a failure takes it off its own ring: in a merge it is on two. */
export function isGatewayDown(
  rings: ReadonlyMap<string, Ring>,
  subChord: string,
  gateway: string,
): boolean {
  return !rings.get(subChord)?.has(gateway);
}

/** For lists. Where nodes come and go, a playing clock would redo them on every frame. */
export function calmRingsOf(player: Player): ReadonlySignal<ReadonlyMap<string, Ring>> {
  return computed(() => {
    if (!player.isPlaying.value) return player.subChordRings.value;
    void [player.askingMs.value, player.replay.value];
    return player.subChordRings.peek();
  });
}
