import './mark.css';
import type { VNode } from 'preact';

/** A shape for each state, so that colour is never the only sign. */
export type MarkKind = 'served' | 'merged' | 'relayed' | 'outage' | 'failed' | 'idle' | 'gateway';

export function Mark({ kind }: { kind: MarkKind }): VNode {
  return <span class={`state-mark is-${kind}`} aria-hidden="true" />;
}
