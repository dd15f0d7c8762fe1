import './inspect.css';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import type { Outlook } from '../../../server/api/routes/inspection/outlook.ts';
import type { SubChordDescription } from '../../../server/api/stream/protocol.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import type { SelectionOf } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { FieldMap } from '../field/field-map.tsx';
import { Awaited } from '../parts/awaited.tsx';
import { InspectorFrame } from '../parts/inspector-frame.tsx';
import { placeOf } from './figures.ts';
import { MemberList } from './member-list.tsx';
import { prospectAt } from './prospect.ts';
import { SkyGroup } from './sky-group.tsx';
import { SystemFacts } from './system-facts.tsx';
import { WayState } from './way-state.tsx';

function ChordId({ subChord }: { subChord: string }): VNode {
  const { latestHandoffs } = useWorkspace().player;
  const chordId = useComputed(() => latestHandoffs.value.get(subChord)?.chordId ?? null).value;

  return (
    <div class="group">
      <h4>Chord ID</h4>
      {chordId === null ? <p>None</p> : <code class="chord-id-digits">{chordId}</code>}
      <p class="explains">
        {chordId === null
          ? 'It has one only with a satellite of its own.'
          : 'The SHA-1 of its satellite’s number, so each handoff changes it.'}
      </p>
    </div>
  );
}

function RingId({ id }: { id: string }): VNode {
  return (
    <div class="group">
      <h4>Ring ID</h4>
      <code class="chord-id-digits">{id}</code>
      <p class="explains">The SHA-1 of its first gateway and of the time that it was founded.</p>
    </div>
  );
}

function Details({ site }: { site: SubChordDescription }): VNode {
  const { player } = useWorkspace();
  const { hasSatellites } = player.run;
  const subChord = site.name;
  const now = useComputed(() => player.ways.value.get(subChord)).value;

  const at = formatTime(player.askingMs.value);
  const url = apiUrl(`/runs/${player.run.description.id}/outlook`, { subChord, at });
  const remote = useRemote<Outlook>(url, subChord);
  const outlook = remote.answer.value;
  if (!now) return <p class="state loading">Loading its state…</p>;

  // The prospect changes only when the way does, and that renders this again.
  const prospect = outlook && prospectAt(outlook, player.timeMs.peek());
  return (
    <div class="inspected">
      <WayState now={now} isBlocked={outlook?.blocked ?? false} />
      {remote.error.value !== null && (
        <Awaited remote={remote} what="what comes next">
          {() => null}
        </Awaited>
      )}
      <SystemFacts site={site} />
      {site.system === 'mobile' && <FieldMap subChord={subChord} />}
      {hasSatellites && <SkyGroup site={site} now={now} prospect={prospect} />}
      {site.ringId === null ? <ChordId subChord={subChord} /> : <RingId id={site.ringId} />}
      <MemberList
        site={site}
        servingId={now.way === 'served' ? now.satelliteId : null}
        failedGateways={outlook?.failedGateways ?? []}
      />
      <dl class="group facts">
        <dt>Site</dt>
        <dd>{placeOf(site)}</dd>
        <dt>Height</dt>
        <dd>{site.heightM.toLocaleString('en')} m</dd>
      </dl>
    </div>
  );
}

export function SubChordInspector({ selection }: { selection: SelectionOf<'subChord'> }): VNode {
  const { subChords } = useWorkspace().player.run.description;
  const site = subChords.find(({ name }) => name === selection.subChord);

  return (
    <InspectorFrame kind="Sub-chord" title={selection.subChord}>
      {site ? (
        <Details site={site} />
      ) : (
        <p class="state">This run has no sub-chord of that name.</p>
      )}
    </InspectorFrame>
  );
}
