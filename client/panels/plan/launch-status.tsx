import { render, type VNode } from 'preact';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import type { Workspace } from '../../state/workspace.ts';
import { type Launch, launch } from './launch.ts';
import { ParentLink } from './parent-link.tsx';
import { CrossButton, ErrorLine } from './parts.tsx';
import './plan.css';
import { signal } from '@preact/signals';

/** What outlasts a change of run. */
type Session = Pick<Workspace, 'connection' | 'view'>;

/** The what-if that this page made last, until the user waves it away. */
export const openedWhatIf = signal<RunView | null>(null);

let cardHost: HTMLElement | null = null;

export function describeProgress(run: RunView | null): string {
  if (run === null) return 'Checking';
  return run.status === 'queued' ? 'Queued' : `${Math.floor(run.progress * 100)} %`;
}

export function LaunchStatus({ current }: { current: Launch }): VNode {
  const run = current.run.value;
  const error = current.error.value;
  const dismiss = (): void => {
    launch.value = null;
  };
  const cancel = (): void => {
    current.isCancelling.value = true;
  };

  if (error !== null) {
    return (
      <div class="plan-actions">
        <div class="grows">
          <ErrorLine message={error} />
        </div>
        <CrossButton label="Dismiss" onClick={dismiss} />
      </div>
    );
  }
  return (
    <div class="plan-actions">
      <div class="grows">
        <p class="spread">
          <span class="one-line" title={current.title} role="status">
            {current.title}
          </span>
          <span class="muted">
            {current.isCancelling.value ? 'Stopping' : describeProgress(run)}
          </span>
        </p>
        <progress class="plan-progress" aria-label="Progress" value={run?.progress ?? 0} />
      </div>
      <button type="button" class="button" onClick={cancel}>
        Cancel
      </button>
      <CrossButton label="Let it finish without opening it" onClick={dismiss} />
    </div>
  );
}

function Card({ connection, view }: Session): VNode | null {
  const current = launch.value;
  const whatIf = openedWhatIf.value;
  const shownId = connection.player.value?.run.description.id;
  // The Plan view shows both itself.
  if (view.tab.value === 'plan') return null;

  const dismiss = (): void => {
    openedWhatIf.value = null;
  };
  if (!current && (!whatIf || whatIf.id !== shownId)) return null;
  return (
    <section class="plan-card" aria-label="New run">
      {current && <LaunchStatus current={current} />}
      {!current && whatIf && (
        <ParentLink run={whatIf} connection={connection}>
          <CrossButton label="Dismiss" onClick={dismiss} />
        </ParentLink>
      )}
    </section>
  );
}

/** The card has a root of its own, so that it stays whichever panel is closed or run is opened. */
export function showLaunchCard({ connection, view }: Session): void {
  cardHost ??= document.body.appendChild(document.createElement('div'));
  render(<Card connection={connection} view={view} />, cardHost);
}
