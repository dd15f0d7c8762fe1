import './transport.css';
import { useComputed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { formatTime, SECOND_MS } from '../../../server/common/time.ts';
import { type Player, SPEEDS } from '../../state/player.ts';
import { clockOf, dateOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import {
  controlsOf,
  isTimelineOpen,
  playOrPause,
  toggleTimeline,
  ZOOM_FACTOR,
  zoomTimeline,
} from './controls.ts';
import { IconButton } from './icon-button.tsx';
import { Overview } from './overview.tsx';
import { TimeEntry } from './time-entry.tsx';
import { Timeline } from './timeline.tsx';

function PlayButtons(): VNode {
  const workspace = useWorkspace();
  const { player } = workspace;
  const { stepper } = controlsOf(workspace);
  const heading = player.isPlaying.value ? player.direction.value : 0;
  const isReversed = player.direction.value < 0;
  const ofSubChord = stepper.subChord.value === null ? '' : ` of ${stepper.subChord.value}`;
  const stepButton = (side: 'previous' | 'next', name: string, shortcut: string): VNode | false =>
    player.run.hasSatellites && (
      <IconButton
        icon={side}
        label={`${name} handoff${ofSubChord}`}
        shortcut={shortcut}
        onClick={() => stepper.step(side)}
      />
    );

  return (
    <div class="clock-buttons">
      {stepButton('previous', 'Previous', 'P')}
      <IconButton
        icon={heading < 0 ? 'pause' : 'backwards'}
        label={heading < 0 ? 'Pause' : 'Play backwards'}
        shortcut={isReversed ? 'Space' : 'R'}
        isPrimary={isReversed}
        onClick={() => playOrPause(player, -1)}
      />
      <IconButton
        icon={heading > 0 ? 'pause' : 'play'}
        label={heading > 0 ? 'Pause' : 'Play'}
        shortcut={isReversed ? 'R' : 'Space'}
        isPrimary={!isReversed}
        onClick={() => playOrPause(player, 1)}
      />
      {stepButton('next', 'Next', 'N')}
      {stepper.note.value !== null && (
        <p class="clock-note" role="status">
          {stepper.note.value}
        </p>
      )}
    </div>
  );
}

/** Signals as children change their text without a render. */
function Clock({ player }: { player: Player }): VNode {
  const secondMs = useComputed(() => Math.floor(player.readableMs.value / SECOND_MS) * SECOND_MS);
  const instant = useComputed(() => formatTime(secondMs.value));
  const clock = useComputed(() => clockOf(secondMs.value));
  const date = useComputed(() => dateOf(secondMs.value));

  return (
    <time class="clock" role="timer" dateTime={instant}>
      <strong>{clock}</strong>
      <span class="muted">{date} UTC</span>
    </time>
  );
}

/** Only for a run that covers now. */
function LiveButton({ player }: { player: Player }): VNode | null {
  const coversNow = useSignal(player.run.covers(Date.now()));
  useEffect(() => {
    const timer = setInterval(() => {
      coversNow.value = player.run.covers(Date.now());
    }, SECOND_MS);
    return () => clearInterval(timer);
  }, [player]);

  if (!coversNow.value) return null;
  return (
    <button
      type="button"
      aria-pressed={player.isLive.value}
      title="Follow the wall clock (L)"
      onClick={() => player.followWallClock()}
    >
      Live
    </button>
  );
}

function Speeds({ player }: { player: Player }): VNode {
  // A pass is replayed at a speed of its own.
  const speeds = [...new Set([...SPEEDS, player.speed.value])].sort(
    (first, second) => first - second,
  );

  return (
    <fieldset class="segmented" aria-label="Speed" title="Slower (S), faster (F)">
      <LiveButton player={player} />
      {speeds.map((speed) => (
        <button
          key={speed}
          type="button"
          aria-pressed={speed === player.speed.value && !player.isLive.value}
          onClick={() => player.setSpeed(speed)}
        >
          {speed.toLocaleString('en')}×
        </button>
      ))}
    </fieldset>
  );
}

function ZoomButtons(): VNode {
  const workspace = useWorkspace();
  const { timeWindow } = controlsOf(workspace);
  const isOpen = isTimelineOpen.value;

  return (
    <div class="clock-buttons">
      <IconButton
        icon="minus"
        label="Zoom the timeline out"
        shortcut="X"
        isSpent={timeWindow.isWhole.value}
        onClick={() => zoomTimeline(workspace, 1 / ZOOM_FACTOR)}
      />
      <IconButton
        icon="plus"
        label="Zoom the timeline in"
        shortcut="Z"
        isSpent={timeWindow.isShortest.value}
        onClick={() => zoomTimeline(workspace, ZOOM_FACTOR)}
      />
      <IconButton
        icon="whole"
        label="Show the whole run"
        shortcut="0"
        isSpent={timeWindow.isWhole.value}
        onClick={() => timeWindow.showWhole()}
      />
      <IconButton
        icon={isOpen ? 'down' : 'up'}
        label={isOpen ? 'Hide the timeline' : 'Show the timeline'}
        shortcut="T"
        onClick={toggleTimeline}
      />
    </div>
  );
}

export function Transport(): VNode {
  const { player } = useWorkspace();
  return (
    <section class="transport" aria-label="Clock">
      <div class="transport-bar">
        <PlayButtons />
        <Clock player={player} />
        <Speeds player={player} />
        <Overview />
        <TimeEntry player={player} />
        <ZoomButtons />
      </div>
      {isTimelineOpen.value && <Timeline />}
    </section>
  );
}
