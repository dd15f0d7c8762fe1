// A node's tables, on each ring that it is on.
import type { VNode } from 'preact';
import type { NodeView } from '../../../server/api/node-view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { NodeLink, SubChordLink } from '../parts/links.tsx';
import { distanceOf, momentOf } from './figures.ts';
import { Fold } from './fold.tsx';
import { HeldKeys, type Seat } from './held-keys.tsx';
import { Shortened } from './shortened.tsx';

interface Props {
  readonly node: NodeView;
  readonly seat: Seat;
}

function Neighbours({ node, seat: { predecessor, successors } }: Props): VNode {
  return (
    <>
      <h5>Predecessor</h5>
      <p class="explains">The node just before it on the ring.</p>
      {predecessor ? (
        <p class="peer spread">
          <NodeLink node={predecessor.address} />
          <span class="muted">{distanceOf(predecessor.chordId, node.chordId)} behind</span>
        </p>
      ) : (
        <p class="peer">None known</p>
      )}

      <h5>Successor list</h5>
      <p class="explains">The next nodes. If one fails, another steps in.</p>
      <Shortened
        label="Successor list"
        rows={successors.map(({ address, chordId }) => (
          <li key={address} class="peer spread">
            <NodeLink node={address} />
            <span class="muted">{distanceOf(node.chordId, chordId)} ahead</span>
          </li>
        ))}
      />
      {successors.length === 0 && <p class="peer">None known</p>}
    </>
  );
}

/** One row of the chord table: the rings that a finger is on, besides this one. */
function OtherRings({ seat, finger }: { seat: Seat; finger: Seat['fingers'][number] }): VNode {
  const { run } = useWorkspace().player;
  const others = finger.subChords.filter((name) => name !== seat.subChord);
  const isOnMain = seat.subChord !== null && run.satelliteIndexOf(finger.address) !== undefined;

  return (
    <td>
      {isOnMain && <span>Main chord</span>}
      {others.map((name) => (
        <SubChordLink key={name} subChord={name} />
      ))}
      {!isOnMain && others.length === 0 && <span class="aside">–</span>}
    </td>
  );
}

function Fingers({ node, seat }: Props): VNode {
  return (
    <>
      <h5>Fingers and chord table</h5>
      <p class="explains">Short cuts, and the other rings that each is on.</p>
      {seat.fingers.length === 0 ? (
        <p class="peer">None known</p>
      ) : (
        <table class="figures fingers" aria-label="Fingers">
          <thead>
            <tr>
              <th>Finger</th>
              <th>Also on</th>
              <th>Ahead</th>
            </tr>
          </thead>
          <tbody>
            {seat.fingers.map((finger) => (
              <tr key={finger.address}>
                <td>
                  <NodeLink node={finger.address} />
                </td>
                <OtherRings seat={seat} finger={finger} />
                <td title={`Level ${finger.level}`}>{distanceOf(node.chordId, finger.chordId)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

/** @param openRing The ring whose tables start open. Null is the main chord. */
export function NodeRings({ node, openRing }: { node: NodeView; openRing: string | null }): VNode {
  const timeMs = Date.parse(node.time);
  if (node.rings.length === 0) {
    return <p class="state">It is on no ring at this time, and so has no tables and no keys.</p>;
  }

  return (
    <>
      {node.rings.map((seat) => (
        <Fold
          key={seat.subChord ?? ''}
          title={seat.subChord === null ? 'On the main chord' : `On the ring of ${seat.subChord}`}
          note={momentOf(node.time, timeMs)}
          startsOpen={seat.subChord === openRing}
        >
          {seat.joining && <p class="explains">It is still joining, so these are incomplete.</p>}
          <Neighbours node={node} seat={seat} />
          <Fingers node={node} seat={seat} />
          <HeldKeys seat={seat} timeMs={timeMs} />
        </Fold>
      ))}
    </>
  );
}
