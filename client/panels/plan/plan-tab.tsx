import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useWorkspace } from '../../state/workspace.ts';
import { BundledList } from './bundled-list.tsx';
import { launch } from './launch.ts';
import { LaunchStatus, showLaunchCard } from './launch-status.tsx';
import { NewRunForm } from './new-run-form.tsx';
import { type Page, page } from './plan-state.ts';
import { RunList } from './run-list.tsx';

const PAGES: readonly (readonly [Page, string])[] = [
  ['runs', 'Runs'],
  ['bundled', 'Bundled'],
  ['new', 'New run'],
];

export function PlanTab(): VNode {
  const workspace = useWorkspace();
  const current = launch.value;
  useEffect(() => showLaunchCard(workspace), [workspace]);

  return (
    <section class="panel plan" aria-label="Plan">
      <header>
        <h2>Plan</h2>
        <div class="segmented">
          {PAGES.map(([each, name]) => (
            <button
              key={each}
              type="button"
              aria-pressed={page.value === each}
              onClick={() => {
                page.value = each;
              }}
            >
              {name}
            </button>
          ))}
        </div>
      </header>
      {page.value === 'runs' && <RunList />}
      {page.value === 'bundled' && <BundledList />}
      {page.value === 'new' && <NewRunForm />}
      {current && (
        <footer class="plan-footer">
          <LaunchStatus current={current} />
        </footer>
      )}
    </section>
  );
}
