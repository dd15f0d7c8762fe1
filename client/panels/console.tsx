import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { onEveryFrame } from '../state/frame-loop.ts';
import type { Player } from '../state/player.ts';
import { EntryList } from './entry-list.tsx';
import { type GlobeStatus, GlobeView } from './globe-view.tsx';
import { Legend } from './legend.tsx';
import { LookupCard } from './lookup-card.tsx';
import { RunHeader } from './run-header.tsx';
import { SubChordList } from './sub-chord-list.tsx';
import { Transport } from './transport.tsx';

/** Space plays and pauses, except on a control that has its own use for it. */
function playOnSpace(player: Player): () => void {
  const listener = (event: KeyboardEvent): void => {
    const { key, repeat, target } = event;
    const isTaken = target instanceof Element && target.matches('button, summary, [type=text]');
    if (key !== ' ' || repeat || isTaken) return;
    event.preventDefault();
    player.togglePlay();
  };
  addEventListener('keydown', listener);
  return () => removeEventListener('keydown', listener);
}

export function Console({ player, isDown }: { player: Player; isDown: boolean }): VNode {
  const globeStatus = useSignal<GlobeStatus>('loading');
  const isLoading = globeStatus.value === 'loading';

  // The clock waits for the globe, so that the opening handoff is not missed.
  useEffect(
    () => (isLoading ? undefined : onEveryFrame((elapsedMs) => player.tick(elapsedMs))),
    [player, isLoading],
  );
  useEffect(() => playOnSpace(player), [player]);
  useEffect(() => {
    document.title = `${player.run.description.name} · Skychord`;
  }, [player]);

  // The controls come first, so that Tab reaches them before the long lists.
  return (
    <main class="console">
      <Transport player={player} />
      <GlobeView player={player} status={globeStatus} />
      <div class="column left">
        <RunHeader run={player.run} />
        <SubChordList player={player} />
        <LookupCard player={player} />
      </div>
      <div class="column right">
        <EntryList player={player} />
        <Legend run={player.run} />
      </div>
      {isDown && (
        <p class="banner" role="status">
          Reconnecting to the server. The clock waits here.
        </p>
      )}
    </main>
  );
}
