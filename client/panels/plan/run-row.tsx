import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useWorkspace } from '../../state/workspace.ts';
import { countOf } from '../words.ts';
import { cancelRun, isUnfinished } from './launch.ts';
import { describeProgress } from './launch-status.tsx';
import { openAtSameMoment } from './parent-link.tsx';
import { ErrorLine, useAction } from './parts.tsx';
import { RunDetails, type RunProps } from './run-details.tsx';

export function RunRow(props: RunProps): VNode {
  const { run, runs, onChange } = props;
  const { connection, player } = useWorkspace();
  const shownId = player.run.description.id;
  const isExpanded = useSignal(false);
  const action = useAction();

  const toggle = (): void => {
    isExpanded.value = !isExpanded.value;
  };
  const open = (): void => {
    const shownParentId = runs.find(({ id }) => id === shownId)?.parentId;
    const isKin = run.parentId === shownId || run.id === shownParentId;
    if (isKin) openAtSameMoment(connection, run.id);
    else connection.open(run.id);
  };
  const cancel = (): Promise<void> => action.run(() => cancelRun(run.id).finally(onChange));

  return (
    <li class="plan-row" aria-current={run.id === shownId}>
      <div class="plan-actions">
        <button type="button" class="grows title" aria-expanded={isExpanded.value} onClick={toggle}>
          <strong class="one-line" title={run.name}>
            {run.name}
          </strong>
          <span class="muted one-line">
            Run {run.id} · {countOf(run.satelliteCount, 'satellite')} ·{' '}
            {run.parentId === null ? run.from.slice(0, 10) : `what-if of run ${run.parentId}`}
          </span>
        </button>
        {run.id === shownId && <span class="muted">On show</span>}
        {run.id !== shownId && run.status === 'done' && (
          <button type="button" class="button" aria-label={`Open run ${run.id}`} onClick={open}>
            Open
          </button>
        )}
        {run.status === 'cancelled' && <span class="muted">Cancelled</span>}
        {run.status === 'failed' && <span class="plan-error">Failed</span>}
        {isUnfinished(run) && (
          <>
            <span class="muted">{describeProgress(run)}</span>
            <button
              type="button"
              class="button"
              aria-label={`Cancel run ${run.id}`}
              onClick={cancel}
            >
              Cancel
            </button>
          </>
        )}
      </div>
      {run.status === 'running' && (
        <progress class="plan-progress" aria-label={`Run ${run.id}`} value={run.progress} />
      )}
      <ErrorLine message={action.error.value} />
      {isExpanded.value && <RunDetails {...props} />}
    </li>
  );
}
