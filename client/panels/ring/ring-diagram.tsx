import './ring.css';
import { signal, useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { useWorkspace } from '../../state/workspace.ts';
import { useSize } from './canvas-size.ts';
import { captionOf } from './caption.ts';
import { MarkovLayer } from './markov/markov-layer.tsx';
import { Painter } from './painter.ts';
import { Pen } from './pen.ts';
import type { Target } from './scene.ts';
import { Subject } from './subject.ts';

// These outlast a change of view, and of run.
const isOpen = signal(true);
const showsMarkov = signal(false);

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
      aria-label={
        workspace.player.run.hasSatellites
          ? 'The main chord as a ring, with each sub-chord at the satellite that serves it'
          : 'Each sub-chord as a ring, with lines for the nodes that they share'
      }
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
  const toggleMarkov = (): void => {
    showsMarkov.value = !showsMarkov.value;
  };

  return (
    <section class="panel ring-diagram" aria-label="Ring diagram">
      <button type="button" aria-expanded={isOpen.value} onClick={toggle}>
        <h2>Ring diagram</h2>
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M4 10l4-4 4 4" />
        </svg>
      </button>
      {isOpen.value && (
        <>
          <div class="segmented ring-layers">
            <button type="button" aria-pressed={showsMarkov.value} onClick={toggleMarkov}>
              Markov
            </button>
          </div>
          {showsMarkov.value ? <MarkovLayer /> : <Figure />}
        </>
      )}
    </section>
  );
}
