import type { ComponentChildren, VNode } from 'preact';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import type { Connection } from '../../state/connection.ts';
import { clockOf } from '../../state/time-text.ts';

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
        title="The same moment, without the added fault"
        onClick={() => openAtSameMoment(connection, parentId)}
      >
        Back to run {parentId}
      </button>
      {children}
    </div>
  );
}
