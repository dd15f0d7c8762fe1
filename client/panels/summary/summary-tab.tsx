import type { VNode } from 'preact';

export function SummaryTab(): VNode {
  return <section class="panel" />;
}
