import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import { apiUrl } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { isUnfinished, launch } from './launch.ts';
import { ParentLink, shownRun } from './parent-link.tsx';
import { RunRow } from './run-row.tsx';

const RUNS_AT_A_TIME = 50;
const BUSY_POLL_MS = 700;
/** The command line and other pages make runs too. */
const IDLE_POLL_MS = 5000;

export function RunList(): VNode {
  const { connection } = useWorkspace();
  const limit = useSignal(RUNS_AT_A_TIME);
  const remote = useRemote<{ runs: RunView[]; next: string | null }>(
    apiUrl('/runs', { limit: limit.value }),
    'runs',
  );

  const isBusy = launch.value !== null || remote.answer.value?.runs.some(isUnfinished);
  useEffect(() => {
    const poll = setInterval(() => remote.askAgain(), isBusy ? BUSY_POLL_MS : IDLE_POLL_MS);
    return () => clearInterval(poll);
  }, [remote, isBusy]);

  const refresh = (): void => {
    remote.askAgain();
    shownRun.askAgain();
  };
  const showMore = (): void => {
    limit.value += RUNS_AT_A_TIME;
  };

  return (
    <div class="scrolls">
      <ParentLink run={shownRun.answer.value} connection={connection} />
      <Awaited remote={remote} what="the runs">
        {({ runs, next }) => (
          <>
            {runs.length === 0 && <p class="state">No runs are kept. Make one under New run.</p>}
            <ul aria-label="Runs">
              {runs.map((run) => (
                <RunRow key={run.id} run={run} runs={runs} onChange={refresh} />
              ))}
            </ul>
            {next !== null && (
              <p class="state">
                <button type="button" class="link" onClick={showMore}>
                  Show older runs
                </button>
              </p>
            )}
          </>
        )}
      </Awaited>
    </div>
  );
}
