import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useWorkspace } from '../../state/workspace.ts';
import type { GlobeStatus } from './globe-view.tsx';
import { Legend } from './legend.tsx';

export function GlobeControls(_props: { status: Signal<GlobeStatus> }): VNode {
  return <Legend run={useWorkspace().player.run} />;
}
