import './opening.css';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import type { Problem } from '../../../server/api/stream/protocol.ts';
import { apiUrl } from '../../state/api.ts';
import type { Connection } from '../../state/connection.ts';
import { useRemote } from '../../state/remote.ts';
import { Awaited } from '../parts/awaited.tsx';
import { isUnfinished } from '../plan/launch.ts';
import { countOf } from '../words.ts';

const NEWEST_RUNS = 200;
const POLL_MS = 1000;

interface Props {
  readonly connection: Connection;
  readonly problem: Problem;
}

function wordsFor(problem: Problem, run: RunView | undefined): [title: string, detail: string] {
  const mayBeUnfinished = problem.code === 'unknown-run' || problem.code === 'no-run';
  if (!mayBeUnfinished) return ['This run cannot be shown', problem.detail];

  switch (run?.status) {
    case 'queued':
      return [`Run ${run.id} is waiting its turn`, `${run.name} will open when it is done.`];
    case 'running':
      return [`Run ${run.id} is being computed`, `${run.name} will open when it is done.`];
    case 'done':
      return ['Loading the run', 'Fetching its satellites and sub-chords.'];
    case 'failed':
      return [`Run ${run.id} failed`, `${run.name}: ${run.error}`];
    case 'cancelled':
      return [`Run ${run.id} was cancelled`, `${run.name} has no recording to show.`];
    case undefined:
      return problem.code === 'no-run'
        ? ['Waiting for a run', `${problem.detail} It will open when it has.`]
        : ['There is no such run', `${problem.detail} It may have been deleted.`];
  }
}

function RunChoice({ runs, connection }: { runs: RunView[]; connection: Connection }): VNode {
  if (runs.length === 0) {
    return (
      <p class="state">
        There is no other finished run. <code>skychord run</code> records one.
      </p>
    );
  }
  return (
    <ul class="scrolls">
      {runs.map(({ id, name, satelliteCount }) => (
        <li key={id}>
          <button type="button" class="spread" onClick={() => connection.open(id)}>
            <span class="one-line">{name}</span>
            <span class="muted">
              Run {id} · {countOf(satelliteCount, 'satellite')}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

/** Why the wanted run is not on show, and the way to any other. */
export function UnopenedRun({ connection, problem }: Props): VNode {
  const list = useRemote<{ runs: RunView[] }>(apiUrl('/runs', { limit: NEWEST_RUNS }));
  const runs = list.answer.value?.runs;
  const runId = connection.runId.value;
  const run =
    problem.code === 'no-run' ? runs?.findLast(isUnfinished) : runs?.find(({ id }) => id === runId);

  useEffect(() => {
    const timer = setInterval(() => list.askAgain(), POLL_MS);
    return () => clearInterval(timer);
  }, [list]);
  useEffect(() => {
    if (problem.code === 'unknown-run' && run?.status === 'done') connection.retry();
  }, [connection, run?.status]);

  const isListed = runs !== undefined || list.error.value !== null;
  const [title, detail] = isListed
    ? wordsFor(problem, run)
    : ['Loading the run', 'Asking after it.'];
  const isOther = ({ id, status }: RunView): boolean => status === 'done' && id !== runId;

  return (
    <main class="notice unopened">
      <img src="/icon.svg" alt="" width="40" height="40" />
      <div role="status">
        <h2>{title}</h2>
        <p>{detail}</p>
      </div>
      {run && isUnfinished(run) && (
        <label class="how-far">
          <progress value={run.progress} /> {Math.floor(100 * run.progress)} %
        </label>
      )}
      {(problem.code === 'internal' || problem.code === 'bad-request') && (
        <button type="button" class="button" onClick={() => connection.retry()}>
          Try again
        </button>
      )}
      <section class="panel" aria-label="Other runs">
        <header>
          <h2>Open another run</h2>
        </header>
        <Awaited remote={list} what="the runs">
          {(answer) => <RunChoice runs={answer.runs.filter(isOther)} connection={connection} />}
        </Awaited>
      </section>
    </main>
  );
}
