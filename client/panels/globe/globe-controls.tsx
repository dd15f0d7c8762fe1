import './globe-controls.css';
import { type Signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Globe } from '../../globe/globe.ts';
import { showsAllLasers } from '../../state/ring-links.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Notice } from '../parts/notice.tsx';
import type { GlobeFailure, GlobeStatus } from './globe-view.tsx';
import { LayersMenu } from './layers-menu.tsx';
import { Legend } from './legend.tsx';

const PROJECTIONS = ['3d', '2d'] as const;

function Failure({ failure, retry }: GlobeFailure): VNode {
  return (
    <Notice title="The globe cannot be drawn" role="alert">
      {failure} The clock and the panels still work.{' '}
      {retry && (
        <button type="button" class="link" onClick={retry}>
          Draw it again
        </button>
      )}
    </Notice>
  );
}

function Toolbar({ globe, showsLegend }: { globe: Globe; showsLegend: Signal<boolean> }): VNode {
  const { projection } = useWorkspace().view;
  return (
    <div class="globe-tools">
      <LayersMenu showsLegend={showsLegend} />
      <fieldset class="segmented" aria-label="Globe or flat map">
        {PROJECTIONS.map((each) => (
          <button
            key={each}
            type="button"
            aria-pressed={projection.value === each}
            onClick={() => {
              projection.value = each;
            }}
          >
            {each.toUpperCase()}
          </button>
        ))}
      </fieldset>
      <button
        type="button"
        class="button reset"
        aria-label="Reset view"
        title="Reset view"
        onClick={() => globe.resetView()}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M2.5 8a5.5 5.5 0 1 0 1.7-4M3.5 1.5v3h3" />
        </svg>
      </button>
    </div>
  );
}

/** What the globe is waiting for, or could not get. */
function Notes({ globe }: { globe: Globe }): VNode {
  const { view, player, focus } = useWorkspace();
  const lacksLasers =
    view.layers.value.has('lasers') &&
    !showsAllLasers(player.run) &&
    focus.satelliteId.value === null;
  const { all, coverageMap } = globe.details;
  const failed = all.filter(({ remote }) => remote.error.value !== null);

  return (
    <div class="globe-notes" role="status">
      {view.onGroundPick.value && (
        <p class="hint">Click the Earth to add a site. Esc ends the picking.</p>
      )}
      {lacksLasers && <p>Select a satellite to see its laser links.</p>}
      {coverageMap.isLoading.value && <p>Working out the coverage map…</p>}
      {failed.map(({ what, remote }) => (
        <p key={what} class="error">
          Could not load {what}: {remote.error.value}{' '}
          <button type="button" class="link" onClick={() => remote.askAgain()}>
            Try again
          </button>
        </p>
      ))}
    </div>
  );
}

export function GlobeControls({ status }: { status: Signal<GlobeStatus> }): VNode {
  const showsLegend = useSignal(true);
  const now = status.value;
  if (now === 'loading') return <Notice title="Drawing the Earth" />;
  if ('failure' in now) return <Failure {...now} />;

  return (
    <>
      <Toolbar globe={now.globe} showsLegend={showsLegend} />
      <Notes globe={now.globe} />
      {showsLegend.value && <Legend globe={now.globe} />}
      <p class="globe-credits">
        <a href="/cesium/LICENSE.md">CesiumJS</a> · <a href="/licenses.txt">Natural Earth</a>
      </p>
    </>
  );
}
