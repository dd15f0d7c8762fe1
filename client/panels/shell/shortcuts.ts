import type { Shortcut } from '../../state/shortcut.ts';
import { TABS } from '../../state/view.ts';
import type { Workspace } from '../../state/workspace.ts';
import { CLOCK_SHORTCUTS } from '../clock/shortcuts.ts';

const TAKES_ALL_KEYS = 'input:not([type=checkbox], [type=radio], [type=range]), select, textarea';
const TAKES_SPACE = 'button, summary, [type=checkbox], [type=radio]';

export const SHORTCUTS: readonly Shortcut[] = [
  ...CLOCK_SHORTCUTS,
  {
    keys: TABS.map((_, index) => String(index + 1)),
    label: `1 to ${TABS.length}`,
    meaning: 'Open or close a view',
    act({ view }, key): void {
      const tab = TABS[Number(key) - 1];
      view.tab.value = view.tab.value === tab ? null : tab;
    },
  },
  {
    keys: ['m'],
    label: 'M',
    meaning: 'Globe or flat map',
    act({ view }): void {
      view.projection.value = view.projection.value === '3d' ? '2d' : '3d';
    },
  },
  {
    keys: ['/'],
    label: '/',
    meaning: 'Search',
    act: () => document.getElementById('search')?.focus(),
  },
  {
    keys: ['Escape'],
    label: 'Esc',
    meaning: 'Drop the selection',
    act({ view }): void {
      const popover = document.querySelector<HTMLElement>(':popover-open');
      if (popover) popover.hidePopover();
      else if (view.onGroundPick.value) view.onGroundPick.value = null;
      else view.selection.value = null;
    },
  },
  {
    keys: ['?'],
    label: '?',
    meaning: 'This help',
    act: () => void document.getElementById('help')?.togglePopover(),
  },
];

function isTaken({
  key,
  target,
  ctrlKey,
  metaKey,
  altKey,
  defaultPrevented,
}: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || altKey || defaultPrevented) return true;
  if (!(target instanceof Element)) return false;
  return target.matches(TAKES_ALL_KEYS) || (key === ' ' && target.matches(TAKES_SPACE));
}

/** Returns how to stop. */
export function listenForShortcuts(workspace: Workspace): () => void {
  const listener = (event: KeyboardEvent): void => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(key));
    if (!shortcut || isTaken(event)) return;

    event.preventDefault();
    if (!event.repeat || shortcut.repeats) shortcut.act(workspace, key, event.shiftKey);
  };
  addEventListener('keydown', listener);
  return () => removeEventListener('keydown', listener);
}
