import type { VNode } from 'preact';

export function PlanTab(): VNode {
  return <section class="panel" />;
}
