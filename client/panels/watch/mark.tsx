import './mark.css';
import type { VNode } from 'preact';
import type { WayEvent } from '../../../server/api/stream/protocol.ts';

/** A shape for each state, so that colour is never the only sign. */
export type MarkKind = WayEvent['way'] | 'failed' | 'idle' | 'gateway' | 'temporary';

export function Mark({ kind }: { kind: MarkKind }): VNode {
  return <span class={`state-mark is-${kind}`} aria-hidden="true" />;
}
