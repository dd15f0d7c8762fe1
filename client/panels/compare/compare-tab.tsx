import './compare.css';
import type { VNode } from 'preact';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import { apiUrl } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { shownRun } from '../plan/parent-link.tsx';
import { Comparison } from './comparison.tsx';

const MOST_RUNS_OFFERED = 200;

function Choice({ runs }: { runs: readonly RunView[] }): VNode {
  const { view, player } = useWorkspace();
  const { id } = player.run.description;
  const others = runs.filter((run) => run.id !== id && run.status === 'done');
  const chosenId = view.otherRunId.value === id ? null : view.otherRunId.value;
  // A what-if is most often held against its parent.
  const otherId = chosenId ?? shownRun.answer.value?.parentId ?? others.at(0)?.id;
  if (otherId === undefined) {
    return <p class="state">There is no other finished run. Make one under Plan.</p>;
  }

  return (
    <>
      <label class="compare-choice">
        Run {id}, on show, against
        <select
          class="field"
          value={otherId}
          onChange={({ currentTarget }) => {
            view.otherRunId.value = Number(currentTarget.value);
          }}
        >
          {others.every((run) => run.id !== otherId) && (
            <option value={otherId}>Run {otherId}</option>
          )}
          {others.map((run) => (
            <option key={run.id} value={run.id}>
              Run {run.id}: {run.name}
            </option>
          ))}
        </select>
      </label>
      <Comparison key={otherId} otherId={otherId} />
    </>
  );
}

export function CompareTab(): VNode {
  const remote = useRemote<{ runs: RunView[] }>(apiUrl('/runs', { limit: MOST_RUNS_OFFERED }));

  return (
    <section class="panel compare" aria-label="Compare">
      <header>
        <h2>Two runs, side by side</h2>
      </header>
      <div class="scrolls">
        <Awaited remote={remote} what="the runs">
          {({ runs }) => <Choice runs={runs} />}
        </Awaited>
      </div>
    </section>
  );
}
