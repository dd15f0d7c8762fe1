import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { MarkovView } from '../../../../server/api/routes/markov-schema.ts';
import { useWorkspace } from '../../../state/workspace.ts';
import { useSize } from '../canvas-size.ts';
import { Pen } from '../pen.ts';
import { type ChainNode, nodeAt, percentOf } from './chain.ts';
import { drawChain } from './draw-chain.ts';

interface Props {
  readonly view: MarkovView;
  readonly select: (node: string) => void;
}

export function ChainPicture({ view, select }: Props): VNode {
  const { run } = useWorkspace().player;
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const [hovered, hover] = useState<ChainNode | null>(null);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (context && size) drawChain(new Pen(context), size, view);
  }, [size, view]);

  const nodeOf = ({ offsetX, offsetY }: MouseEvent): ChainNode | null =>
    size &&
    nodeAt({ x: offsetX - size.widthPx / 2, y: offsetY - size.heightPx / 2 }, view.nodes, size);
  const click = (event: MouseEvent): void => {
    const clicked = nodeOf(event);
    if (clicked) select(clicked.node);
  };

  const named = hovered ?? view.nodes.find(({ node }) => node === view.transitions.at(0)?.from);
  const caption = named
    ? `${run.nameOf(named.node)} · ${percentOf(named.steadyState)} · rank ${named.rank} of ${view.nodes.length}`
    : 'Click a node to see where it sends lookups';

  return (
    <figure>
      <div
        class={hovered ? 'ring-picture points' : 'ring-picture'}
        role="img"
        aria-label="The ring, with a bar for each node's steady-state probability"
      >
        <canvas
          ref={canvas}
          onPointerMove={(event) => hover(nodeOf(event))}
          onPointerLeave={() => hover(null)}
          onClick={click}
        />
      </div>
      <figcaption class="ring-caption one-line" title={caption}>
        {caption}
      </figcaption>
    </figure>
  );
}
