import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import type { WrittenScenario } from '../../../server/api/routes/planning/template.ts';
import { apiUrl, callApi } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import { dateAndClockOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { isUnfinished } from './launch.ts';
import { DeleteConfirmation, ErrorLine, useAction } from './parts.tsx';
import { startFrom } from './plan-state.ts';

const EXPORTS = [
  { name: 'run', label: 'Run file', title: 'The whole run, for `skychord import`' },
  { name: 'geojson', label: 'GeoJSON', title: 'Sites, footprints and up to three hours of tracks' },
  { name: 'czml', label: 'CZML', title: 'Up to three hours of the run, for a Cesium viewer' },
];

export interface RunProps {
  readonly run: RunView;
  /** All that are listed. */
  readonly runs: readonly RunView[];
  onChange(): void;
}

const timeOf = (time: string): string => `${dateAndClockOf(Date.parse(time))} UTC`;

export function RunDetails(props: RunProps): VNode {
  const { run } = props;
  return (
    <div class="plan-details">
      <ErrorLine message={run.error && `It failed: ${run.error}`} />
      <dl class="facts">
        <dt>From</dt>
        <dd>{timeOf(run.from)}</dd>
        <dt>To</dt>
        <dd>{timeOf(run.to)}</dd>
        {run.branchTime !== null && (
          <>
            <dt>What-if from</dt>
            <dd>{timeOf(run.branchTime)}</dd>
          </>
        )}
        <dt>Made</dt>
        <dd>{timeOf(run.created)}</dd>
      </dl>
      <RunActions {...props} />
    </div>
  );
}

function RunActions({ run, runs, onChange }: RunProps): VNode {
  const { connection, player } = useWorkspace();
  const path = `/runs/${run.id}`;
  const template = useRemote<{ scenario: WrittenScenario; needsElements: boolean }>(
    apiUrl(`${path}/scenario`),
  );
  const isConfirming = useSignal(false);
  const action = useAction();

  const isShown = run.id === player.run.description.id;
  const others = runs.filter(({ id, status }) => id !== run.id && status === 'done');
  const heir = others.find(({ id }) => id === run.parentId) ?? others.at(0);
  const isLast = isShown && !heir;

  const confirm = (isOn: boolean) => (): void => {
    isConfirming.value = isOn;
  };
  const remove = (): Promise<void> =>
    action.run(async () => {
      isConfirming.value = false;
      if (isShown) player.pause();
      await callApi(apiUrl(path), { method: 'DELETE' });
      // A refresh asks after the run on show, which would be the one that has just gone.
      if (isShown && heir) connection.open(heir.id);
      else onChange();
    });

  if (action.isBusy.value) return <p class="muted">Deleting…</p>;
  if (isConfirming.value) {
    return (
      <DeleteConfirmation onDelete={remove} onKeep={confirm(false)}>
        Delete run {run.id}?
      </DeleteConfirmation>
    );
  }
  return (
    <div class="plan-actions wraps">
      <Awaited remote={template} what="its scenario">
        {({ scenario, needsElements }) => (
          <>
            <button type="button" class="button" onClick={() => startFrom(scenario)}>
              Start from this one
            </button>
            <a class="button" download href={apiUrl(`${path}/scenario.yaml`)}>
              Scenario file
            </a>
            {needsElements && (
              <a
                class="button"
                download
                href={apiUrl(`${path}/elements.json`)}
                title="The scenario file needs this one beside it"
              >
                Elements
              </a>
            )}
          </>
        )}
      </Awaited>
      {run.status === 'done' &&
        EXPORTS.map(({ name, label, title }) => (
          <a
            key={name}
            class="button"
            download
            href={apiUrl(`${path}/exports/${name}`)}
            title={title}
          >
            {label}
          </a>
        ))}
      {!isUnfinished(run) && (
        <button
          type="button"
          class="button warns last"
          disabled={isLast}
          title={isLast ? 'The page needs one finished run to show' : undefined}
          onClick={confirm(true)}
        >
          Delete
        </button>
      )}
      <ErrorLine message={action.error.value} />
    </div>
  );
}
