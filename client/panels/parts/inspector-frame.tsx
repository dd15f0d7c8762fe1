import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useWorkspace } from '../../state/workspace.ts';

interface Props {
  /** What kind of thing is selected. */
  readonly kind: string;
  readonly title: string;
  readonly children: ComponentChildren;
}

export function InspectorFrame({ kind, title, children }: Props): VNode {
  const { view } = useWorkspace();
  const close = (): void => {
    view.selection.value = null;
  };

  // It takes the focus if that has been dropped, as when the link that led here has gone.
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement === document.body) body.current?.focus({ preventScroll: true });
  }, []);

  return (
    <section class="panel inspector" aria-label={kind}>
      <header>
        <h2>{kind}</h2>
        <h3 title={title}>{title}</h3>
        <button type="button" class="close" aria-label="Close" title="Close (Esc)" onClick={close}>
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <path d="M4 4l8 8M12 4l-8 8" />
          </svg>
        </button>
      </header>
      <div ref={body} class="scrolls" tabIndex={-1}>
        {children}
      </div>
    </section>
  );
}
