import type { VNode } from 'preact';
import type { SelectionOf } from '../../state/view.ts';
import { InspectorFrame } from '../parts/inspector-frame.tsx';

export function SatelliteInspector({ selection }: { selection: SelectionOf<'satellite'> }): VNode {
  return (
    <InspectorFrame kind={selection.kind} title="">
      {null}
    </InspectorFrame>
  );
}
