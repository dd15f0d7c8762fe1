import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../server/common/time.ts';
import type { Player } from '../../state/player.ts';
import type { Run } from '../../state/run.ts';
import { dateAndClockOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { controlsOf, isTimelineOpen } from './controls.ts';
import { lengthOf, shareOf } from './time-window.ts';

const KEY_STEPS_MS = new Map([
  ['ArrowLeft', -MINUTE_MS],
  ['ArrowRight', MINUTE_MS],
  ['PageDown', -HOUR_MS],
  ['PageUp', HOUR_MS],
]);

function areaUnder(fractions: readonly number[]): string {
  return `M0 1${fractions.map((fraction) => `V${1 - fraction}h1`).join('')}V1z`;
}

/** The covered and connected shares of the sub-chords. */
function Coverage({ run }: { run: Run }): VNode {
  const { coveredFractions, connectedFractions, hasGuests } = run.description;
  const covered = areaUnder(coveredFractions);

  return (
    <svg viewBox={`0 0 ${coveredFractions.length} 1`} preserveAspectRatio="none" aria-hidden="true">
      {hasGuests && <path class="hosted" d={areaUnder(connectedFractions) + covered} />}
      <path d={covered} />
    </svg>
  );
}

function Thumb({ player }: { player: Player }): VNode {
  const { span } = player.run;
  const timeMs = useComputed(() => player.soughtMs.value ?? player.askingMs.value).value;

  const step = (event: KeyboardEvent): void => {
    const stepMs = KEY_STEPS_MS.get(event.key);
    if (stepMs === undefined) return;
    event.preventDefault();
    player.seek(player.targetMs + stepMs);
  };

  return (
    <input
      type="range"
      aria-label="Time"
      aria-valuetext={`${dateAndClockOf(timeMs)} UTC`}
      title={
        player.run.hasSatellites
          ? 'The whole run, and the share of the sub-chords that is served'
          : 'The whole run'
      }
      min={0}
      max={Math.ceil(lengthOf(span) / SECOND_MS)}
      value={(timeMs - span.fromMs) / SECOND_MS}
      onInput={(event) => player.seek(span.fromMs + event.currentTarget.valueAsNumber * SECOND_MS)}
      onKeyDown={step}
    />
  );
}

/** Frames what the timeline shows. Dragging it pans. */
function Bracket(): VNode | null {
  const workspace = useWorkspace();
  const { timeWindow } = controlsOf(workspace);
  const runSpan = workspace.player.run.span;
  if (timeWindow.isWhole.value || !isTimelineOpen.value) return null;

  const span = timeWindow.span.value;
  const share = lengthOf(span) / lengthOf(runSpan);
  const middle = shareOf(span.fromMs, runSpan) + share / 2;

  return (
    <div
      class="bracket"
      title="What the timeline shows. Drag to pan."
      style={{ left: `${100 * middle}%`, width: `${100 * share}%` }}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, movementX }) => {
        const track = currentTarget.parentElement;
        if (!track || !currentTarget.hasPointerCapture(pointerId)) return;
        timeWindow.pan(movementX / track.clientWidth / share);
      }}
    />
  );
}

/** The whole run, with the clock's place in it and the timeline's. */
export function Overview(): VNode {
  const { player } = useWorkspace();
  return (
    <div class="overview">
      <Coverage run={player.run} />
      <Thumb player={player} />
      <Bracket />
    </div>
  );
}
