import type { VNode } from 'preact';

/** Where a mobile sub-chord's nodes are. */
export function FieldMap(_props: { subChord: string }): VNode | null {
  return null;
}
