import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import { apiUrl } from '../../state/api.ts';
import type { Connection } from '../../state/connection.ts';
import { Remote } from '../../state/remote.ts';
import { clockOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';

const WAY_BACK = 'The same moment, without the added fault';

/** Asked for by the top bar, which lasts as long as the run is on show. */
export const shownRun = new Remote<RunView>();

interface Props {
  readonly run: RunView | null;
  readonly connection: Connection;
  readonly children?: ComponentChildren;
}

/** Opens another run of the same span without moving the clock. */
export function openAtSameMoment(connection: Connection, runId: number): void {
  connection.open(runId, { timeMs: connection.player.value?.timeMs.value, paused: true });
}

/** The way back from a what-if. Nothing for any other run. */
export function ParentLink({ run, connection, children }: Props): VNode | null {
  if (!run || run.parentId === null || run.branchTime === null) return null;
  const { parentId, branchTime } = run;

  return (
    <div class="plan-actions plan-parent">
      <p class="grows muted">
        A what-if from <time dateTime={branchTime}>{clockOf(Date.parse(branchTime))} UTC</time>
      </p>
      <button
        type="button"
        class="button"
        title={WAY_BACK}
        onClick={() => openAtSameMoment(connection, parentId)}
      >
        Back to run {parentId}
      </button>
      {children}
    </div>
  );
}

/** For the top bar's run line. A what-if whose parent has been deleted has no way back. */
export function WhatIfNote(): VNode | null {
  const { connection, player } = useWorkspace();
  const { id } = player.run.description;
  useEffect(() => {
    shownRun.ask(apiUrl(`/runs/${id}`));
    return () => shownRun.clear();
  }, [id]);

  const run = shownRun.answer.value;
  if (run?.id !== id || run.branchTime === null) return null;
  const { parentId } = run;
  if (parentId === null) return <> · what-if</>;

  return (
    <>
      {' · what-if of '}
      <button
        type="button"
        class="link"
        title={WAY_BACK}
        onClick={() => openAtSameMoment(connection, parentId)}
      >
        run {parentId}
      </button>
    </>
  );
}
