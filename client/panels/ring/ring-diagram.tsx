import type { VNode } from 'preact';

export function RingDiagram(): VNode {
  return <section class="panel" />;
}
