import type { VNode } from 'preact';

export function Search(): VNode {
  return <section class="panel" />;
}
