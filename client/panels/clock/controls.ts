// What the clock's buttons and its keys share.
import { signal } from '@preact/signals';
import type { Player } from '../../state/player.ts';
import type { Workspace } from '../../state/workspace.ts';
import { Stepper } from './stepper.ts';
import { TimeWindow } from './time-window.ts';

export const ZOOM_FACTOR = 2;
export const TIME_ENTRY_ID = 'time-entry';

/** It outlasts a change of run. */
export const isTimelineOpen = signal(true);

interface Controls {
  readonly timeWindow: TimeWindow;
  readonly stepper: Stepper;
}

const kept = new WeakMap<Workspace, Controls>();

export function controlsOf(workspace: Workspace): Controls {
  const controls = kept.get(workspace) ?? {
    timeWindow: new TimeWindow(workspace.player.run.span),
    stepper: new Stepper(workspace),
  };
  kept.set(workspace, controls);
  return controls;
}

/** About the clock's time. */
export function zoomTimeline(workspace: Workspace, factor: number): void {
  isTimelineOpen.value = true;
  controlsOf(workspace).timeWindow.zoom(factor, workspace.player.targetMs);
}

export function toggleTimeline(): void {
  isTimelineOpen.value = !isTimelineOpen.value;
}

/** Pauses a clock that is playing that way already. */
export function playOrPause(player: Player, direction: 1 | -1): void {
  if (player.isPlaying.value && player.direction.value === direction) player.pause();
  else player.play(direction);
}
