import type { ComponentChildren, VNode } from 'preact';
import { Mark, type MarkKind } from '../watch/mark.tsx';

export function Headline(props: { mark: MarkKind; children: ComponentChildren }): VNode {
  return (
    <p class="headline">
      <Mark kind={props.mark} />
      <span>{props.children}</span>
    </p>
  );
}
