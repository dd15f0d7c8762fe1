import type { VNode } from 'preact';

export function TablesTab(): VNode {
  return <section class="panel" />;
}
