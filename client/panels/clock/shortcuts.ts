import type { Shortcut } from '../../state/shortcut.ts';

export const CLOCK_SHORTCUTS: readonly Shortcut[] = [
  {
    keys: [' '],
    label: 'Space',
    meaning: 'Play or pause',
    act: ({ player }) => player.togglePlay(),
  },
];
