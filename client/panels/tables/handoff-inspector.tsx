import type { VNode } from 'preact';
import type { SelectionOf } from '../../state/view.ts';
import { InspectorFrame } from '../parts/inspector-frame.tsx';

export function HandoffInspector({ selection }: { selection: SelectionOf<'handoff'> }): VNode {
  return (
    <InspectorFrame kind={selection.kind} title="">
      {null}
    </InspectorFrame>
  );
}
