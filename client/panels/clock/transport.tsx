import './transport.css';
import type { VNode } from 'preact';
import { formatTime } from '../../../server/common/time.ts';
import type { Player } from '../../state/player.ts';
import { clockOf, dateOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Scrubber } from './scrubber.tsx';
import { TimeEntry } from './time-entry.tsx';

const SPEEDS = [1, 10, 60, 300, 1000];
const PLAY_ICON = 'M5 2.5v11L14 8z';
const PAUSE_ICON = 'M3.5 2.5h3v11h-3zM9.5 2.5h3v11h-3z';

function PlayButton({ player }: { player: Player }): VNode {
  const isPlaying = player.isPlaying.value;
  const name = isPlaying ? 'Pause' : 'Play';

  return (
    <button
      type="button"
      class="play"
      aria-label={name}
      title={`${name} (Space)`}
      onClick={() => player.togglePlay()}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={isPlaying ? PAUSE_ICON : PLAY_ICON} />
      </svg>
    </button>
  );
}

function Clock({ player }: { player: Player }): VNode {
  const timeMs = player.wholeSecondMs.value;

  return (
    <time class="clock" role="timer" dateTime={formatTime(timeMs)}>
      <strong>{clockOf(timeMs)}</strong>
      <span class="muted">{dateOf(timeMs)} UTC</span>
    </time>
  );
}

function Speeds({ player }: { player: Player }): VNode {
  return (
    <fieldset class="speeds" aria-label="Speed">
      {SPEEDS.map((speed) => (
        <button
          key={speed}
          type="button"
          aria-pressed={speed === player.speed.value}
          onClick={() => player.setSpeed(speed)}
        >
          {speed.toLocaleString('en')}×
        </button>
      ))}
    </fieldset>
  );
}

export function Transport(): VNode {
  const { player } = useWorkspace();
  return (
    <section class="transport" aria-label="Clock">
      <PlayButton player={player} />
      <Clock player={player} />
      <Speeds player={player} />
      <Scrubber player={player} />
      <TimeEntry player={player} />
    </section>
  );
}
