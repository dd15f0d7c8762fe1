import type { VNode } from 'preact';

/** On a grid of 16. */
const ICONS = {
  previous: 'M3 3h2v10H3zM13 3v10L6 8z',
  next: 'M11 3h2v10h-2zM3 3v10l7-5z',
  backwards: 'M11.5 2.5v11L2.5 8z',
  play: 'M4.5 2.5v11l9-5.5z',
  pause: 'M3.5 2.5h3v11h-3zM9.5 2.5h3v11h-3z',
  plus: 'M7.25 3h1.5v4.25H13v1.5H8.75V13h-1.5V8.75H3v-1.5h4.25z',
  minus: 'M3 7.25h10v1.5H3z',
  whole: 'M1 3h1.5v10H1zM13.5 3H15v10h-1.5zM3.5 8l3-3v2.25h3V5l3 3-3 3V8.75h-3V11z',
  down: 'M3 6l1-1 4 4 4-4 1 1-5 5z',
  up: 'M3 10l1 1 4-4 4 4 1-1-5-5z',
};

interface Props {
  readonly icon: keyof typeof ICONS;
  readonly label: string;
  readonly shortcut: string;
  readonly isPrimary?: boolean;
  /** It stays focusable, so that a press that exhausts it does not lose the keyboard's place. */
  readonly isSpent?: boolean;
  readonly onClick: () => void;
}

export function IconButton({ icon, label, shortcut, isPrimary, isSpent, onClick }: Props): VNode {
  return (
    <button
      type="button"
      class={isPrimary ? 'clock-button primary' : 'clock-button'}
      aria-label={label}
      aria-disabled={isSpent}
      title={`${label} (${shortcut})`}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}
