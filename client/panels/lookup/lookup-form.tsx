import type { VNode } from 'preact';

export function LookupForm(): VNode {
  return <section class="panel" />;
}
