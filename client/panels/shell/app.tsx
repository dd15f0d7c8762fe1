import type { VNode } from 'preact';
import type { Connection } from '../../state/connection.ts';
import type { View } from '../../state/view.ts';
import { Notice } from '../parts/notice.tsx';
import { Console } from './console.tsx';

export function App({ connection, view }: { connection: Connection; view: View }): VNode {
  const problem = connection.problem.value;
  const player = connection.player.value;
  const isDown = connection.link.value === 'down';

  if (problem && problem.code !== 'no-run') {
    return (
      <Notice title="This run cannot be shown" role="alert">
        {problem.detail} <a href="/">Open the default run</a>
      </Notice>
    );
  }
  if (player?.replay.value) {
    const { id, digest } = player.run.description;
    return <Console key={`${id} ${digest}`} connection={connection} view={view} player={player} />;
  }
  if (isDown) {
    return (
      <Notice title="Cannot reach the server">Trying again. Is Skychord still running?</Notice>
    );
  }
  if (problem) {
    return <Notice title="Waiting for a run">{problem.detail} It will open when it has.</Notice>;
  }
  return <Notice title="Loading the run">Fetching its satellites and sub-chords.</Notice>;
}
