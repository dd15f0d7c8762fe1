import type { VNode } from 'preact';
import type { HandoffEvent } from '../../server/api/stream/protocol.ts';
import type { Player } from '../state/player.ts';
import { countdownOf } from '../state/time-text.ts';

const NEXT_EVENT_NAMES: Record<HandoffEvent['kind'], string> = {
  acquire: 'Outage ends',
  handoff: 'Handoff',
  loss: 'Outage',
};

interface RowProps {
  readonly player: Player;
  readonly name: string;
}

/** Empty when the next event lies beyond the handoffs that are near the clock. */
function Countdown({ player, name }: RowProps): VNode {
  const nowMs = player.wholeSecondMs.value;
  const latest = player.latestHandoffs.value.get(name);
  const next = player.handoffWindow.handoffs.value.find(
    ({ subChord, time }) => subChord === name && time > (latest?.time ?? ''),
  );
  const leftMs = next ? Date.parse(next.time) - nowMs : 0;

  return (
    <span class="muted">
      {next && leftMs > 0 && `${NEXT_EVENT_NAMES[next.kind]} in ${countdownOf(leftMs)}`}
    </span>
  );
}

function SubChordRow({ player, name }: RowProps): VNode {
  const { to = null, chordId = null } = player.latestHandoffs.value.get(name) ?? {};

  return (
    <li class={to === null ? 'sub-chord outage' : 'sub-chord served'}>
      <div class="spread">
        <h3 title={name}>{name}</h3>
        <Countdown player={player} name={name} />
      </div>
      <p class="serving">{to === null ? 'Outage' : player.run.nameOf(to)}</p>
      <p class="chord-id" title={chordId ?? undefined}>
        Chord ID {chordId === null ? 'none: no satellite serves it' : <code>{chordId}</code>}
      </p>
    </li>
  );
}

export function SubChordList({ player }: { player: Player }): VNode {
  const { subChords } = player.run.description;
  const covered = [...player.latestHandoffs.value.values()].filter(({ to }) => to !== null);

  return (
    <section class="panel sub-chords" aria-label="Sub-chords">
      <header class="spread">
        <h2>Sub-chords</h2>
        <span class="muted">
          {covered.length} of {subChords.length} covered
        </span>
      </header>
      <ul>
        {subChords.map(({ name }) => (
          <SubChordRow key={name} player={player} name={name} />
        ))}
      </ul>
    </section>
  );
}
