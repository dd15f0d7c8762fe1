import { type ReadonlySignal, useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import type { WayEvent } from '../../../server/api/stream/protocol.ts';
import type { Player } from '../../state/player.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { countOf } from '../words.ts';
import { Mark } from './mark.tsx';
import { nameChange, shortCountdownOf } from './way-words.ts';

interface Props {
  readonly now: WayEvent;
  readonly clockMs: ReadonlySignal<number>;
  readonly isSelected: boolean;
  readonly isTabStop: boolean;
}

function describeWay({ subChord, way, host, satelliteId }: WayEvent, player: Player): string {
  const { run } = player;
  if (way === 'ground') {
    return `${countOf(player.subChordRings.value.get(subChord)?.size ?? 0, 'node')} on the ring`;
  }
  if (way === 'merged') return `Merged with ${host}`;
  if (way === 'relayed') return `Relayed through ${host}`;
  return satelliteId === null ? 'Outage' : run.nameOf(satelliteId);
}

export function SubChordRow({ now, clockMs, isSelected, isTabStop }: Props): VNode {
  const { player, view } = useWorkspace();
  const { subChord, way, satelliteId, next } = now;

  // A satellite that has failed goes on serving until its silence is noticed.
  const hasFailed = satelliteId !== null && player.downSatellites.value.has(satelliteId);
  const state = `${hasFailed ? 'Failed: ' : ''}${describeWay(now, player)}`;
  const change = next ? `${nameChange(way, next.way)} in` : 'No change before the run ends';

  // Bound straight to its text, so that the clock does not render the row again.
  const countdown = useComputed(() => {
    const changeTime = player.ways.value.get(subChord)?.next?.time;
    return changeTime ? shortCountdownOf(Date.parse(changeTime) - clockMs.value) : '–';
  });
  const select = (): void => {
    view.selection.value = { kind: 'subChord', subChord };
    view.seeksSelection.value = true;
  };

  return (
    <li>
      <button
        type="button"
        aria-current={isSelected}
        tabIndex={isTabStop ? 0 : -1}
        onClick={select}
      >
        <Mark kind={hasFailed ? 'failed' : way} />
        <strong class="one-line" title={subChord}>
          {subChord}
        </strong>
        <span class={`way one-line is-${hasFailed ? 'failed' : way}`} title={state}>
          {state}
        </span>
        <span
          class="countdown"
          hidden={way === 'ground'}
          title={next ? `${change} this time` : change}
        >
          <span class="for-readers">{change} </span>
          {countdown}
        </span>
      </button>
    </li>
  );
}
