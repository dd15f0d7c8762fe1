import type { VNode } from 'preact';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import type { BundledScenarioView } from '../../../server/api/routes/planning/scenarios.ts';
import type { WrittenScenario } from '../../../server/api/routes/planning/template.ts';
import { apiUrl, callApi } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { isLaunching, launchRun } from './launch.ts';
import { ErrorLine, useAction } from './parts.tsx';
import { startFrom } from './plan-state.ts';

function BundledRow({ scenario }: { scenario: BundledScenarioView }): VNode {
  const { connection } = useWorkspace();
  const { name, title, description, commandLineOnly } = scenario;
  const path = `/scenarios/${encodeURIComponent(name)}`;
  const action = useAction();

  const run = (): Promise<void> => {
    const request = callApi<RunView>(apiUrl(`${path}/runs`), { method: 'POST' });
    return launchRun(title, request, ({ id }) => connection.open(id));
  };
  const edit = async (): Promise<void> => {
    startFrom((await callApi<{ scenario: WrittenScenario }>(apiUrl(path))).scenario);
  };

  return (
    <li class="plan-row">
      <div class="plan-actions">
        <strong class="grows one-line" title={title}>
          {title}
        </strong>
        {commandLineOnly && <span class="muted">Command line only</span>}
        {!commandLineOnly && (
          <>
            <button
              type="button"
              class="button"
              aria-label={`Edit ${title}`}
              title="Start a new run from this one"
              disabled={action.isBusy.value}
              onClick={() => action.run(edit)}
            >
              Edit
            </button>
            <button
              type="button"
              class="button"
              aria-label={`Run ${title}`}
              disabled={isLaunching()}
              onClick={run}
            >
              Run
            </button>
          </>
        )}
      </div>
      <p class="muted">
        {description}{' '}
        {commandLineOnly && (
          <>
            It downloads its elements: <code>skychord run {name}</code>
          </>
        )}
      </p>
      <ErrorLine message={action.error.value} />
    </li>
  );
}

export function BundledList(): VNode {
  const remote = useRemote<{ scenarios: BundledScenarioView[] }>(apiUrl('/scenarios'));
  return (
    <div class="scrolls">
      <Awaited remote={remote} what="the bundled scenarios">
        {({ scenarios }) => (
          <ul aria-label="Bundled scenarios">
            {scenarios.map((scenario) => (
              <BundledRow key={scenario.name} scenario={scenario} />
            ))}
          </ul>
        )}
      </Awaited>
    </div>
  );
}
