import type { VNode } from 'preact';
import {
  DAY_MS,
  HOUR_MS,
  MINUTE_MS,
  SECOND_MS,
  type TimeSpan,
} from '../../../server/common/time.ts';
import type { Player } from '../../state/player.ts';
import type { Run } from '../../state/run.ts';
import { clockOf, dateAndClockOf, dateOf } from '../../state/time-text.ts';

const MOST_TICKS = 8;
const TICK_STEPS_MS = [
  ...[1, 5, 15, 30].map((seconds) => seconds * SECOND_MS),
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE_MS),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR_MS),
  ...[1, 2, 7, 14, 28].map((days) => days * DAY_MS),
];
const LONGEST_TICK_STEP_MS = 56 * DAY_MS;

const KEY_STEPS_MS = new Map([
  ['ArrowLeft', -MINUTE_MS],
  ['ArrowRight', MINUTE_MS],
  ['PageDown', -HOUR_MS],
  ['PageUp', HOUR_MS],
]);

function ticksOf({ fromMs, toMs }: TimeSpan): { share: number; text: string }[] {
  const durationMs = toMs - fromMs;
  const stepMs =
    TICK_STEPS_MS.find((step) => durationMs / step <= MOST_TICKS) ?? LONGEST_TICK_STEP_MS;

  const ticks = [];
  for (let timeMs = Math.ceil(fromMs / stepMs) * stepMs; timeMs <= toMs; timeMs += stepMs) {
    const clock = stepMs < MINUTE_MS ? clockOf(timeMs) : clockOf(timeMs).slice(0, 5);
    const text = timeMs % DAY_MS === 0 ? dateOf(timeMs).slice(5) : clock;
    ticks.push({ share: (timeMs - fromMs) / durationMs, text });
  }
  return ticks;
}

function areaUnder(fractions: readonly number[]): string {
  return `M0 1${fractions.map((fraction) => `V${1 - fraction}h1`).join('')}V1z`;
}

/** The covered and connected shares of the sub-chords over the whole run, and the times along it. */
function Track({ run }: { run: Run }): VNode {
  const { coveredFractions, connectedFractions } = run.description;
  const covered = areaUnder(coveredFractions);

  return (
    <div aria-hidden="true">
      <svg viewBox={`0 0 ${coveredFractions.length} 1`} preserveAspectRatio="none" role="none">
        {run.description.hasGuests && (
          <path class="hosted" d={areaUnder(connectedFractions) + covered} />
        )}
        <path d={covered} />
      </svg>
      <div class="ticks">
        {ticksOf(run.span).map(({ share, text }) => (
          <span key={share} style={{ left: `${100 * share}%` }}>
            {text}
          </span>
        ))}
      </div>
    </div>
  );
}

function Thumb({ player }: { player: Player }): VNode {
  const { fromMs, toMs } = player.run.span;
  const timeMs = player.soughtMs.value ?? player.wholeSecondMs.value;

  const step = (event: KeyboardEvent): void => {
    const stepMs = KEY_STEPS_MS.get(event.key);
    if (stepMs === undefined) return;
    event.preventDefault();
    player.seek((player.soughtMs.value ?? player.timeMs.value) + stepMs);
  };

  return (
    <input
      type="range"
      aria-label="Time"
      aria-valuetext={`${dateAndClockOf(timeMs)} UTC`}
      min={0}
      max={Math.ceil((toMs - fromMs) / SECOND_MS)}
      value={(timeMs - fromMs) / SECOND_MS}
      onInput={(event) => player.seek(fromMs + event.currentTarget.valueAsNumber * SECOND_MS)}
      onKeyDown={step}
    />
  );
}

export function Scrubber({ player }: { player: Player }): VNode {
  return (
    <div class="scrubber">
      <Track run={player.run} />
      <Thumb player={player} />
    </div>
  );
}
