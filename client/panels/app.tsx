import type { VNode } from 'preact';
import type { Connection } from '../state/connection.ts';
import { Console } from './console.tsx';
import { Notice } from './notice.tsx';

export function App({ connection }: { connection: Connection }): VNode {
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
    return <Console key={player.run.description.digest} player={player} isDown={isDown} />;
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
