import './ring.css';
import { signal, useComputed } from '@preact/signals';
import type { RefObject, VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useWorkspace } from '../../state/workspace.ts';
import { captionOf } from './caption.ts';
import type { Size } from './layout.ts';
import { Painter } from './painter.ts';
import { Pen } from './pen.ts';
import type { Target } from './scene.ts';
import { Subject } from './subject.ts';

/** It outlasts a change of view, and of run. */
const isOpen = signal(true);

function useSize(element: RefObject<HTMLElement | null>): Size | null {
  const [size, setSize] = useState<Size | null>(null);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const { width: widthPx, height: heightPx } = contentRect;
      setSize(widthPx > 0 && heightPx > 0 ? { widthPx, heightPx } : null);
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

function Picture({ subject }: { subject: Subject }): VNode {
  const workspace = useWorkspace();
  const picture = useRef<HTMLDivElement>(null);
  const size = useSize(picture);
  const painter = useMemo(
    () => size && new Painter(workspace, subject, size),
    [workspace, subject, size],
  );
  const isPointing = useComputed(() => subject.hovered.value !== null);

  useEffect(() => {
    const contexts = Array.from(picture.current?.querySelectorAll('canvas') ?? [], (canvas) =>
      canvas.getContext('2d'),
    );
    const [mainChord, subChords, lookup] = contexts.map((context) => context && new Pen(context));
    if (!mainChord || !subChords || !lookup) return;
    return painter?.start({ mainChord, subChords, lookup });
  }, [painter]);

  const targetOf = ({ offsetX, offsetY }: MouseEvent): Target | null => {
    if (!size || !painter) return null;
    return painter.targetAt({ x: offsetX - size.widthPx / 2, y: offsetY - size.heightPx / 2 });
  };
  const hover = (target: Target | null): void => {
    subject.hovered.value = target;
  };
  const select = (target: Target | null): void => {
    if (!target) return;
    workspace.view.selection.value = target;
    workspace.view.seeksSelection.value = true;
  };

  return (
    <div
      ref={picture}
      class={isPointing.value ? 'ring-picture points' : 'ring-picture'}
      role="img"
      aria-label="The main chord as a ring, with each sub-chord at the satellite that serves it"
    >
      <canvas />
      <canvas />
      <canvas
        onPointerMove={(event) => hover(targetOf(event))}
        onPointerLeave={() => hover(null)}
        onClick={(event) => select(targetOf(event))}
      />
    </div>
  );
}

function Figure(): VNode {
  const workspace = useWorkspace();
  const subject = useMemo(() => new Subject(workspace), [workspace]);
  const caption = useComputed(() => captionOf(workspace.player, subject));

  return (
    <figure>
      <Picture subject={subject} />
      <figcaption class="ring-caption one-line" title={caption}>
        {caption}
      </figcaption>
    </figure>
  );
}

export function RingDiagram(): VNode {
  const toggle = (): void => {
    isOpen.value = !isOpen.value;
  };

  return (
    <section class="panel ring-diagram" aria-label="Ring diagram">
      <button type="button" aria-expanded={isOpen.value} onClick={toggle}>
        <h2>Ring diagram</h2>
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M4 10l4-4 4 4" />
        </svg>
      </button>
      {isOpen.value && <Figure />}
    </section>
  );
}
