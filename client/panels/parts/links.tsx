import type { VNode } from 'preact';
import type { Selection } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';

function SelectLink({ selection, text }: { selection: Selection; text: string }): VNode {
  const { view } = useWorkspace();
  const select = (event: Event): void => {
    // The row that it stands in may select something else.
    event.stopPropagation();
    view.selection.value = selection;
  };
  return (
    <button type="button" class="link one-line" title={text} onClick={select}>
      {text}
    </button>
  );
}

export function SubChordLink({ subChord }: { subChord: string }): VNode {
  return <SelectLink selection={{ kind: 'subChord', subChord }} text={subChord} />;
}

/** A satellite's name, which selects it, or a gateway's address. */
export function NodeLink({ node }: { node: string | number }): VNode {
  const { run } = useWorkspace().player;
  const text = run.nameOf(node);
  if (run.satelliteIndexOf(node) === undefined) return <span class="one-line">{text}</span>;
  return <SelectLink selection={{ kind: 'satellite', satelliteId: Number(node) }} text={text} />;
}
