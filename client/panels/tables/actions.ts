// Where a row, or a button of its inspector, takes the clock and the camera.
import { SECOND_MS } from '../../../server/common/time.ts';
import type { Workspace } from '../../state/workspace.ts';

const WATCH_BEFORE_MS = 12 * SECOND_MS;
const WATCH_AFTER_MS = 10 * SECOND_MS;

export function replayPass({ view, player }: Workspace, pass: { rise: string; set: string }): void {
  view.follows.value = true;
  player.playSpan({ fromMs: Date.parse(pass.rise), toMs: Date.parse(pass.set) });
}

export function goTo({ view, player }: Workspace, timeMs: number): void {
  view.follows.value = false;
  view.seeksSelection.value = true;
  player.pause();
  player.seek(timeMs);
}

export function watchHandoff({ view, player }: Workspace, timeMs: number): void {
  const { span } = player.run;
  view.follows.value = false;
  view.seeksSelection.value = true;
  player.playSpan({
    fromMs: Math.max(timeMs - WATCH_BEFORE_MS, span.fromMs),
    toMs: Math.min(timeMs + WATCH_AFTER_MS, span.toMs),
  });
}
