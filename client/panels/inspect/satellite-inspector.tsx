import './inspect.css';
import type { VNode } from 'preact';
import type { SatelliteView } from '../../../server/api/routes/inspection/satellite.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import type { SelectionOf } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { InspectorFrame } from '../parts/inspector-frame.tsx';
import { FailSatelliteButton } from '../plan/what-if.tsx';
import { Fold } from './fold.tsx';
import { FollowButton } from './follow-button.tsx';
import { NodeRings } from './node-rings.tsx';
import { OrbitFacts } from './orbit-facts.tsx';
import { SatelliteState } from './satellite-state.tsx';

const ID_SOURCES = { sha1: 'the SHA-1 of its number', location: 'from its plane and slot' };

function Details({ satelliteId, chordId }: { satelliteId: number; chordId: string }): VNode {
  const { player, focus } = useWorkspace();
  const path = `/runs/${player.run.description.id}/satellites/${satelliteId}`;
  const url = apiUrl(path, { at: formatTime(player.askingMs.value) });
  const remote = useRemote<SatelliteView>(url, satelliteId);
  const hasDecayed = remote.answer.value?.position === null;

  return (
    <div class="inspected">
      <div class="lead">
        <SatelliteState satelliteId={satelliteId} satellite={remote.answer.value} />
        {!hasDecayed && (
          <div class="actions">
            <FollowButton />
            <FailSatelliteButton satelliteId={satelliteId} />
          </div>
        )}
      </div>
      <Fold title="Orbit" note={`Catalogue no. ${satelliteId}`} startsOpen>
        <Awaited remote={remote} what="its orbit">
          {(satellite) => <OrbitFacts satellite={satellite} />}
        </Awaited>
      </Fold>
      <div class="group">
        <h4>Chord ID</h4>
        <code class="chord-id-digits">{chordId}</code>
        <p class="explains">
          Its place on every ring: {ID_SOURCES[player.run.description.identifiers]}.
        </p>
      </div>
      <Awaited remote={focus.node} what="its tables">
        {(node) => <NodeRings node={node} openRing={null} />}
      </Awaited>
    </div>
  );
}

export function SatelliteInspector({ selection }: { selection: SelectionOf<'satellite'> }): VNode {
  const { run } = useWorkspace().player;
  const { satelliteId } = selection;
  const index = run.satelliteIndexOf(satelliteId);

  return (
    <InspectorFrame kind="Satellite" title={run.nameOf(satelliteId)}>
      {index === undefined ? (
        <p class="state">This run has no satellite with that number.</p>
      ) : (
        <Details satelliteId={satelliteId} chordId={run.description.satellites[index].chordId} />
      )}
    </InspectorFrame>
  );
}
