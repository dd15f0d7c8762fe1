import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type {
  CandidateView,
  HandoffDetails,
} from '../../../server/api/routes/reports/handoff-schema.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import { dateAndClockOf } from '../../state/time-text.ts';
import type { SelectionOf } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { InspectorFrame } from '../parts/inspector-frame.tsx';
import { NodeLink, SubChordLink } from '../parts/links.tsx';
import { watchHandoff } from './actions.ts';
import { degreesOf, durationOf, numberOf } from './figures.ts';
import { explainCause, explainChoice, KIND_NAMES } from './handoff-words.ts';
import './inspectors.css';

const FIRST_ROWS = 4;
const ID_DIGITS = 12;
const STANDING_NAMES: Readonly<Record<CandidateView['standing'], string>> = {
  chosen: 'chosen',
  leaving: 'leaving',
  failed: 'failed',
  full: 'full',
  setting: 'setting',
  other: '',
};

export function HandoffInspector({ selection }: { selection: SelectionOf<'handoff'> }): VNode {
  const workspace = useWorkspace();
  const { subChord, timeMs } = selection;
  const path = `/runs/${workspace.player.run.description.id}/handoffs/details`;
  const remote = useRemote<{ handoffs: HandoffDetails[] }>(
    apiUrl(path, { subChord, at: formatTime(timeMs) }),
  );
  const kind = remote.answer.value?.handoffs.at(-1)?.kind ?? 'handoff';

  return (
    <InspectorFrame kind={KIND_NAMES[kind]} title={subChord}>
      <div class="inspector-lead">
        <time class="muted" dateTime={formatTime(timeMs)}>
          {dateAndClockOf(timeMs)} UTC
        </time>
        <button type="button" class="button" onClick={() => watchHandoff(workspace, timeMs)}>
          Watch it happen
        </button>
      </div>
      <Awaited remote={remote} what="the handoff">
        {({ handoffs }) =>
          handoffs.map((handoff, index) => <Explanation key={index} handoff={handoff} />)
        }
      </Awaited>
    </InspectorFrame>
  );
}

function Explanation({ handoff }: { handoff: HandoffDetails }): VNode {
  const { run } = useWorkspace().player;
  const nameOf = (satelliteId: number): string => run.nameOf(satelliteId);
  const { subChord, to, settings, messages, keysMoved, fromChordId, chordId } = handoff;

  return (
    <>
      <section class="group handoff-story">
        <h4>Why it happened</h4>
        <p>{explainCause(handoff, nameOf)}</p>
        <h4>{to === null ? 'Why none took over' : 'Why this satellite'}</h4>
        <p>{explainChoice(handoff, nameOf)}</p>
      </section>
      <Sky handoff={handoff} />
      <section class="group">
        <h4>What changed</h4>
        <dl class="facts">
          <dt>Sub-chord</dt>
          <dd>
            <SubChordLink subChord={subChord} />
          </dd>
          <dt>Old Chord ID</dt>
          <ChordId id={fromChordId} />
          <dt>New Chord ID</dt>
          <ChordId id={chordId} />
          <dt>Messages</dt>
          <dd>{numberOf(messages)}</dd>
          <dt>Keys moved</dt>
          <dd>{numberOf(keysMoved)}</dd>
          <dt>Policy</dt>
          <dd>{settings.policy}</dd>
          <dt>Slots per satellite</dt>
          <dd>{settings.slotsPerSatellite}</dd>
        </dl>
        <p class="muted inspector-note">
          A sub-chord’s Chord ID is the SHA-1 of the number of the satellite that serves it.{' '}
          {settings.hybrid
            ? 'The satellite stores none of its keys, so none need move.'
            : 'Hybrid Chord is off, so the satellite holds a share of its keys.'}
        </p>
      </section>
    </>
  );
}

function ChordId({ id }: { id: string | null }): VNode {
  return <dd>{id === null ? 'none' : <code title={id}>{id.slice(0, ID_DIGITS)}…</code>}</dd>;
}

function Sky({ handoff }: { handoff: HandoffDetails }): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const { inView, from, fromElevationDeg } = handoff;
  const rows = inView.filter(
    ({ standing }, index) =>
      showsAll || index < FIRST_ROWS || standing === 'chosen' || standing === 'leaving',
  );
  const hasSet = from !== null && !inView.some(({ satelliteId }) => satelliteId === from);

  return (
    <section class="group">
      <h4>In view at that moment: {inView.length}</h4>
      <table class="handoff-sky">
        <thead>
          <tr>
            <th>Satellite</th>
            <td />
            <th>Elevation</th>
            <th>Time left</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ satelliteId, standing, elevationDeg, remainingS, clippedEnd }) => (
            <tr key={satelliteId}>
              <td>
                <NodeLink node={satelliteId} />
              </td>
              <td class={`is-${standing}`}>{STANDING_NAMES[standing]}</td>
              <td>{degreesOf(elevationDeg)}</td>
              <td>{`${clippedEnd ? '≥ ' : ''}${durationOf(remainingS)}`}</td>
            </tr>
          ))}
          {hasSet && (
            <tr>
              <td>
                <NodeLink node={from} />
              </td>
              <td>gone</td>
              <td>{fromElevationDeg === null ? '–' : degreesOf(fromElevationDeg)}</td>
              <td>0 s</td>
            </tr>
          )}
        </tbody>
      </table>
      {(showsAll || rows.length < inView.length) && (
        <button
          type="button"
          class="link muted inspector-note"
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? 'List fewer' : `List all ${inView.length}`}
        </button>
      )}
    </section>
  );
}
