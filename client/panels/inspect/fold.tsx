import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  readonly title: string;
  readonly note?: ComponentChildren;
  readonly startsOpen?: boolean;
  readonly children: ComponentChildren;
}

/** A group that opens and closes. What is in it is rendered only while it is open. */
export function Fold({ title, note, startsOpen = false, children }: Props): VNode {
  const [isOpen, setIsOpen] = useState(startsOpen);

  return (
    <details
      class="group fold"
      open={isOpen}
      onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
    >
      <summary>
        <span class="one-line" title={title}>
          {title}
        </span>
        <span class="muted">{note}</span>
      </summary>
      {isOpen && children}
    </details>
  );
}
