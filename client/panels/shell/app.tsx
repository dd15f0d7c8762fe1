import type { VNode } from 'preact';
import type { Connection } from '../../state/connection.ts';
import type { View } from '../../state/view.ts';
import { Remarks } from '../clock/remarks.tsx';
import { UnopenedRun } from '../clock/unopened-run.tsx';
import { Notice } from '../parts/notice.tsx';
import { Console } from './console.tsx';

interface Props {
  readonly connection: Connection;
  readonly view: View;
}

function Screen({ connection, view }: Props): VNode {
  const problem = connection.problem.value;
  const player = connection.player.value;

  if (!problem && player?.replay.value) {
    const { id, digest } = player.run.description;
    return <Console key={`${id} ${digest}`} connection={connection} view={view} player={player} />;
  }
  if (connection.link.value === 'down') {
    return (
      <Notice title="Cannot reach the server">Trying again. Is Skychord still running?</Notice>
    );
  }
  if (problem) return <UnopenedRun connection={connection} problem={problem} />;
  return <Notice title="Loading the run">Fetching its satellites and sub-chords.</Notice>;
}

export function App({ connection, view }: Props): VNode {
  return (
    <>
      <Screen connection={connection} view={view} />
      <Remarks connection={connection} />
    </>
  );
}
