import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useWorkspace } from '../../state/workspace.ts';
import { ROW_PX } from './layout.ts';

/** The rows' names. They are one stop for Tab, and the canvas scrolls with them. */
export function RowNames({ scrollPx }: { scrollPx: Signal<number> }): VNode {
  const { player, view, focus } = useWorkspace();
  const { subChords } = player.run.description;
  const selected = subChords.findIndex(({ name }) => name === focus.subChord.value);
  const list = useRef<HTMLUListElement>(null);

  useEffect(() => {
    list.current?.children.item(selected)?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  const moveFocus = (event: KeyboardEvent, index: number): void => {
    const steps: Record<string, number> = {
      ArrowUp: index - 1,
      ArrowDown: index + 1,
      Home: 0,
      End: subChords.length - 1,
    };
    if (!(event.key in steps)) return;
    event.preventDefault();
    list.current?.children.item(steps[event.key])?.querySelector('button')?.focus();
  };

  return (
    <ul
      ref={list}
      class="row-names"
      aria-label="Rows of the timeline"
      onScroll={({ currentTarget }) => {
        scrollPx.value = currentTarget.scrollTop;
      }}
    >
      {subChords.map(({ name }, index) => (
        <li key={name} style={{ height: `${ROW_PX}px` }}>
          <button
            type="button"
            class="one-line"
            title={name}
            aria-current={index === selected}
            tabIndex={index === Math.max(selected, 0) ? 0 : -1}
            onKeyDown={(event) => moveFocus(event, index)}
            onClick={() => {
              view.selection.value = { kind: 'subChord', subChord: name };
            }}
          >
            {name}
          </button>
        </li>
      ))}
    </ul>
  );
}
