import { effect } from '@preact/signals';
import { useEffect, useMemo } from 'preact/hooks';
import type { LookupTrace } from '../../../server/api/lookup-view.ts';
import { onEveryFrame } from '../../state/frame-loop.ts';
import { LookupTravel } from '../../state/lookup-travel.ts';
import type { Player } from '../../state/player.ts';
import { useWorkspace } from '../../state/workspace.ts';

export function stopClockAt(player: Player, timeMs: number): void {
  player.pause();
  if (player.targetMs !== timeMs) player.seek(timeMs);
}

/** Once the clock has come to the lookup, it sets out. */
function start(player: Player, travel: LookupTravel): () => void {
  const { lookupShow, soughtMs } = player;

  return effect(() => {
    if (!lookupShow.isDrawn.value || soughtMs.value !== null) return;
    return travel.isMoving.value ? onEveryFrame((elapsedMs) => travel.tick(elapsedMs)) : undefined;
  });
}

/** Puts the selected lookup on show, for as long as the component stays. */
export function useTravel(lookup: LookupTrace | null): LookupTravel | null {
  const { player } = useWorkspace();
  const travel = useMemo(() => lookup && new LookupTravel(lookup), [lookup]);

  useEffect(() => {
    const { selected } = player.lookupShow;
    if (travel) stopClockAt(player, Date.parse(travel.lookup.time));
    selected.value = travel ?? 'loading';

    const stop = travel && start(player, travel);
    return () => {
      stop?.();
      selected.value = null;
    };
  }, [player, travel]);
  return travel;
}
