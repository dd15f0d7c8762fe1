import type { VNode } from 'preact';
import type { WayEvent } from '../../../server/api/stream/protocol.ts';
import { WAY_COLOURS } from '../../palette.ts';
import type { Player } from '../../state/player.ts';
import { countdownOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';

interface RowProps {
  readonly player: Player;
  readonly now: WayEvent;
}

function nameChange(from: WayEvent['way'], to: WayEvent['way']): string {
  if (to === 'outage') return 'Outage';
  if (from === 'outage') return 'Outage ends';
  if (from === to) return from === 'served' ? 'Handoff' : 'New link';
  if (to === 'merged') return 'Merge';
  if (from === 'merged') return 'Split';
  return to === 'relayed' ? 'Relay' : 'Relay ends';
}

function Countdown({ player, now: { way, next } }: RowProps): VNode {
  const leftMs = next ? Date.parse(next.time) - player.wholeSecondMs.value : 0;

  return (
    <span class="muted">
      {next && leftMs > 0 && `${nameChange(way, next.way)} in ${countdownOf(leftMs)}`}
    </span>
  );
}

/** A satellite that has failed goes on serving until its silence is noticed. */
function hasFailed({ player, now: { satelliteId } }: RowProps): boolean {
  return satelliteId !== null && player.downSatellites.value.has(satelliteId);
}

function nameSatellite(props: RowProps): string {
  const { satelliteId } = props.now;
  const name = satelliteId === null ? 'none' : props.player.run.nameOf(satelliteId);
  return hasFailed(props) ? `${name} (failed)` : name;
}

function headlineOf(props: RowProps): string {
  const { way, host } = props.now;
  if (way === 'merged') return `Merged with ${host}`;
  if (way === 'relayed') return `Reaches the sky through ${host}`;
  return way === 'served' ? nameSatellite(props) : 'Outage';
}

function Footnote(props: RowProps): VNode {
  const { subChord, host } = props.now;
  if (host !== null) return <p class="chord-id">Shares {nameSatellite(props)}</p>;

  const chordId = props.player.latestHandoffs.value.get(subChord)?.chordId ?? null;
  return (
    <p class="chord-id" title={chordId ?? undefined}>
      Chord ID {chordId === null ? 'none: no satellite serves it' : <code>{chordId}</code>}
    </p>
  );
}

function SubChordRow(props: RowProps): VNode {
  const { subChord, way } = props.now;
  const headline = headlineOf(props);
  const colour = hasFailed(props) ? 'outage' : WAY_COLOURS[way];

  return (
    <li class="sub-chord">
      <div class="spread">
        <h3 title={subChord}>{subChord}</h3>
        <Countdown {...props} />
      </div>
      <p class="serving" title={headline} style={{ color: `var(--${colour})` }}>
        {headline}
      </p>
      <Footnote {...props} />
    </li>
  );
}

function tallyOf(ways: readonly WayEvent[]): string {
  const connected = ways.filter(({ way }) => way !== 'outage');
  const word = connected.every(({ way }) => way === 'served') ? 'covered' : 'connected';
  return `${connected.length} of ${ways.length} ${word}`;
}

export function SubChordList(): VNode {
  const { player } = useWorkspace();
  const { subChords } = player.run.description;
  const ways = subChords.flatMap(({ name }) => player.ways.value.get(name) ?? []);

  return (
    <section class="panel sub-chords" aria-label="Sub-chords">
      <header class="spread">
        <h2>Sub-chords</h2>
        <span class="muted">{tallyOf(ways)}</span>
      </header>
      <ul>
        {ways.map((now) => (
          <SubChordRow key={now.subChord} player={player} now={now} />
        ))}
      </ul>
    </section>
  );
}
