import { type ReadonlySignal, useComputed } from '@preact/signals';
import { SECOND_MS } from '../../../server/common/time.ts';
import { useWorkspace } from '../../state/workspace.ts';

const CHANGES_PER_VIEWING_SECOND = 4;

/** The time for figures that are read: exact while paused, and slow enough to read while playing. */
export function useCalmClock(): ReadonlySignal<number> {
  const { player } = useWorkspace();
  return useComputed(() => {
    const timeMs = player.timeMs.value;
    if (!player.isPlaying.value) return timeMs;

    const stepMs = SECOND_MS * Math.ceil(player.speed.value / CHANGES_PER_VIEWING_SECOND);
    return Math.floor(timeMs / stepMs) * stepMs;
  });
}
