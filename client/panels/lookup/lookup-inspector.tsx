import './inspector.css';
import type { VNode } from 'preact';
import type { LookupTrace, ProbeTrace } from '../../../server/api/lookup-view.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import type { LookupTravel } from '../../state/lookup-travel.ts';
import { useRemote } from '../../state/remote.ts';
import { clockOf } from '../../state/time-text.ts';
import type { SelectionOf } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { InspectorFrame } from '../parts/inspector-frame.tsx';
import { Outcome } from './outcome.tsx';
import { TravelControls } from './travel-controls.tsx';
import { useTravel } from './use-travel.ts';
import { Waterfall } from './waterfall.tsx';

type Selection = SelectionOf<'lookup' | 'probe'>;

function urlOf(runId: number, selection: Selection): string {
  if (selection.kind === 'lookup') return apiUrl(`/runs/${runId}/lookups/${selection.lookupId}`);
  const { timeMs, origin, key } = selection;
  return apiUrl(`/runs/${runId}/probe`, { at: formatTime(timeMs), origin, key });
}

function Trace({ travel }: { travel: LookupTravel }): VNode {
  const { lookup } = travel;

  return (
    <div class="lookup-trace">
      <p class="spread asked muted">
        <span class="one-line" title={lookup.origin}>
          Asked by {lookup.origin}
        </span>
        <time dateTime={lookup.time}>{clockOf(Date.parse(lookup.time))} UTC</time>
      </p>
      <Outcome lookup={lookup} />
      {lookup.hops.length > 0 ? (
        <>
          <TravelControls travel={travel} />
          <Waterfall travel={travel} />
        </>
      ) : (
        <p class="group muted">No message left the gateway, so there is no path to show.</p>
      )}
    </div>
  );
}

export function LookupInspector({ selection }: { selection: Selection }): VNode {
  const runId = useWorkspace().player.run.description.id;
  const remote = useRemote<LookupTrace | ProbeTrace>(urlOf(runId, selection));
  const lookup = remote.answer.value;
  const travel = useTravel(lookup);
  const title = selection.kind === 'probe' ? selection.key : lookup?.key;

  return (
    <InspectorFrame
      kind={selection.kind === 'probe' ? 'Your lookup' : 'Recorded lookup'}
      title={title ?? 'Lookup'}
    >
      <Awaited remote={remote} what="the lookup">
        {() => travel && <Trace travel={travel} />}
      </Awaited>
    </InspectorFrame>
  );
}
