import { SECOND_MS } from '../../../server/common/time.ts';
import { SPEEDS } from '../../state/player.ts';
import type { Shortcut } from '../../state/shortcut.ts';
import {
  controlsOf,
  TIME_ENTRY_ID,
  toggleTimeline,
  ZOOM_FACTOR,
  zoomTimeline,
} from './controls.ts';

const SKIP_VIEWING_MS = 5 * SECOND_MS;
const PAN_SHARE = 0.25;

export const CLOCK_SHORTCUTS: readonly Shortcut[] = [
  {
    keys: [' '],
    label: 'Space',
    meaning: 'Play or pause',
    act: ({ player }) => player.togglePlay(),
  },
  {
    keys: ['r'],
    label: 'R',
    meaning: 'Play the other way',
    act: ({ player }) => player.play(player.direction.value > 0 ? -1 : 1),
  },
  {
    keys: ['s', 'f'],
    label: 'S, F',
    meaning: 'Slower, faster',
    act({ player }, key): void {
      const speed = player.speed.value;
      const slower = SPEEDS.findLast((each) => each < speed);
      const faster = SPEEDS.find((each) => each > speed);
      player.setSpeed((key === 's' ? slower : faster) ?? speed);
    },
  },
  {
    keys: ['p', 'n'],
    label: 'P, N',
    meaning: 'Previous, next handoff',
    act: (workspace, key) => controlsOf(workspace).stepper.step(key === 'p' ? 'previous' : 'next'),
  },
  {
    keys: [',', '.'],
    label: ', and .',
    meaning: 'Skip back, ahead',
    repeats: true,
    act({ player }, key): void {
      const skipMs = SKIP_VIEWING_MS * player.speed.value;
      player.seek(player.targetMs + (key === ',' ? -skipMs : skipMs));
    },
  },
  {
    keys: ['g'],
    label: 'G',
    meaning: 'Go to a time',
    act: () => document.getElementById(TIME_ENTRY_ID)?.focus(),
  },
  {
    keys: ['l'],
    label: 'L',
    meaning: 'Live, if the run covers now',
    act: ({ player }) => player.followWallClock(),
  },
  {
    keys: ['z', 'x', '0'],
    label: 'Z, X, 0',
    meaning: 'Timeline: zoom in, out, to the whole run',
    repeats: true,
    act(workspace, key): void {
      if (key === '0') controlsOf(workspace).timeWindow.showWhole();
      else zoomTimeline(workspace, key === 'z' ? ZOOM_FACTOR : 1 / ZOOM_FACTOR);
    },
  },
  {
    keys: ['a', 'd'],
    label: 'A, D',
    meaning: 'Timeline: pan earlier, later',
    repeats: true,
    act: (workspace, key) =>
      controlsOf(workspace).timeWindow.pan(key === 'a' ? -PAN_SHARE : PAN_SHARE),
  },
  { keys: ['t'], label: 'T', meaning: 'Timeline: hide or show', act: toggleTimeline },
];
