import './inspect.css';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Takes the focus if that has been dropped, as when the link that led here has gone. */
export function InspectorBody({ children }: { children: ComponentChildren }): VNode {
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement === document.body) body.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div ref={body} class="inspected" tabIndex={-1}>
      {children}
    </div>
  );
}
