import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import type { LookupTravel } from '../../state/lookup-travel.ts';
import { clockOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { explainHop } from '../words.ts';
import { stopClockAt } from './use-travel.ts';

const ICONS = {
  replay: 'M3.5 8a4.5 4.5 0 1 0 1.4-3.3M4.5 2v3h3',
  back: 'M10 3.5L5.5 8l4.5 4.5',
  play: 'M5 3.5v9l7.5-4.5z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  on: 'M6 3.5L10.5 8L6 12.5',
};

interface Props {
  readonly travel: LookupTravel;
}

interface ButtonProps {
  readonly label: string;
  readonly icon: keyof typeof ICONS;
  readonly onClick: () => void;
}

function IconButton({ label, icon, onClick }: ButtonProps): VNode {
  return (
    <button type="button" class="button" aria-label={label} title={label} onClick={onClick}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}

function Status({ travel }: Props): VNode {
  const { player } = useWorkspace();
  const { hops, time } = travel.lookup;
  const isAway = useComputed(
    () => !player.lookupShow.isDrawn.value && player.soughtMs.value === null,
  );
  const done = travel.hopsDone.value;
  const hop = hops.at(done);

  if (isAway.value) {
    const timeMs = Date.parse(time);
    return (
      <p class="one-line">
        The clock has moved on.{' '}
        <button type="button" class="link" onClick={() => stopClockAt(player, timeMs)}>
          Back to {clockOf(timeMs)} UTC
        </button>
      </p>
    );
  }
  if (!hop) return <p class="one-line muted">That was slowed for the eye. Choose any hop.</p>;
  return (
    <p class="one-line" title={explainHop(hop.reason)}>
      <strong>{done + 1}</strong> {explainHop(hop.reason)}
    </p>
  );
}

function Slider({ travel }: Props): VNode {
  const count = travel.lookup.hops.length;
  const done = travel.hopsDone.value;

  return (
    <input
      type="range"
      aria-label="Hop"
      aria-valuetext={done < count ? `Hop ${done + 1} of ${count}` : 'Over'}
      max={count}
      value={done}
      style={{ '--made': `${(100 * done) / count}%` }}
      onInput={({ currentTarget }) => travel.goToHop(currentTarget.valueAsNumber)}
    />
  );
}

export function TravelControls({ travel }: Props): VNode {
  const isPlaying = travel.isPlaying.value;

  return (
    <div class="group lookup-controls">
      <div class="buttons">
        <IconButton label="Replay the lookup" icon="replay" onClick={() => travel.replay()} />
        <IconButton label="Previous hop" icon="back" onClick={() => travel.step(-1)} />
        <IconButton
          label={isPlaying ? 'Pause the lookup' : 'Play the lookup'}
          icon={isPlaying ? 'pause' : 'play'}
          onClick={() => travel.togglePlay()}
        />
        <IconButton label="Next hop" icon="on" onClick={() => travel.step(1)} />
        <Slider travel={travel} />
      </div>
      <Status travel={travel} />
    </div>
  );
}
