import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { Focus } from '../../state/focus.ts';
import { onEveryFrame } from '../../state/frame-loop.ts';
import { type Workspace, WorkspaceContext } from '../../state/workspace.ts';
import { Transport } from '../clock/transport.tsx';
import { GlobeControls } from '../globe/globe-controls.tsx';
import { type GlobeStatus, GlobeView } from '../globe/globe-view.tsx';
import { LeftDock, RightDock } from './docks.tsx';
import { listenForShortcuts } from './shortcuts.ts';
import { TopBar } from './top-bar.tsx';

export function Console({ connection, view, player }: Omit<Workspace, 'focus'>): VNode {
  const workspace = useMemo(
    () => ({ connection, view, player, focus: new Focus(player, view) }),
    [connection, view, player],
  );
  const clearing = useRef<HTMLDivElement>(null);
  const globeStatus = useSignal<GlobeStatus>('loading');
  const isLoading = globeStatus.value === 'loading';

  // The clock waits for the globe, so that the opening handoff is not missed.
  useEffect(
    () => (isLoading ? undefined : onEveryFrame((elapsedMs) => player.tick(elapsedMs))),
    [player, isLoading],
  );
  useEffect(() => workspace.focus.start(), [workspace]);
  useEffect(() => listenForShortcuts(workspace), [workspace]);
  useEffect(() => {
    document.title = `${player.run.description.name} · Skychord`;
  }, [player]);

  // The clock comes early, so that Tab reaches it before the long lists.
  return (
    <WorkspaceContext.Provider value={workspace}>
      <main class="console">
        <TopBar />
        <Transport />
        <GlobeView status={globeStatus} clearing={clearing} />
        <div class="stage">
          <LeftDock />
          <div ref={clearing} class="clearing">
            <GlobeControls status={globeStatus} />
          </div>
          <RightDock />
        </div>
        {connection.link.value === 'down' && (
          <p class="banner" role="status">
            Reconnecting to the server. The clock waits here.
          </p>
        )}
      </main>
    </WorkspaceContext.Provider>
  );
}
