import type { VNode } from 'preact';
import { useWorkspace } from '../../state/workspace.ts';

export function FollowButton(): VNode {
  const { follows } = useWorkspace().view;
  const toggle = (): void => {
    follows.value = !follows.value;
  };

  return (
    <button
      type="button"
      class="button follow"
      title="Keep the camera over this satellite"
      aria-pressed={follows.value}
      onClick={toggle}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M8 1v3M8 12v3M1 8h3M12 8h3" />
        <circle cx="8" cy="8" r="4" />
      </svg>
      Follow
    </button>
  );
}
