import type { VNode } from 'preact';
import type { SelectionOf } from '../../state/view.ts';
import { InspectorFrame } from '../parts/inspector-frame.tsx';

export function LookupInspector({
  selection,
}: {
  selection: SelectionOf<'lookup' | 'probe'>;
}): VNode {
  return (
    <InspectorFrame kind={selection.kind} title="">
      {null}
    </InspectorFrame>
  );
}
