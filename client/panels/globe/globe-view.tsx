import './globe.css';
import type { Signal } from '@preact/signals';
import type { RefObject, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { messageOf } from '../../../server/common/errors.ts';
import type { Globe, GlobeElements } from '../../globe/globe.ts';
import { onEveryFrame } from '../../state/frame-loop.ts';
import type { Player } from '../../state/player.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Notice } from '../parts/notice.tsx';

export type GlobeStatus = 'loading' | { readonly globe: Globe } | { readonly failure: string };

const NO_WEBGL =
  'This browser has no WebGL. Turn on hardware acceleration, or try another browser.';

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

async function createGlobe(elements: GlobeElements, player: Player): Promise<Globe> {
  if (!hasWebGl()) throw new Error(NO_WEBGL);
  const { Globe } = await import('../../globe/globe.ts');
  return Globe.create(elements, player);
}

/** Loads the globe and draws it on every frame. Returns how to take it down. */
function runGlobe(
  elements: GlobeElements,
  player: Player,
  status: Signal<GlobeStatus>,
): () => void {
  let stopDrawing = (): void => {};
  const fail = (error: unknown): void => {
    stopDrawing();
    status.value = { failure: messageOf(error) };
  };
  const loseContext = (): void => fail('The browser took back its graphics. Reload the page.');
  elements.earth.addEventListener('webglcontextlost', loseContext, { capture: true });

  const draw = (globe: Globe): void => {
    try {
      globe.draw();
      if (status.value === 'loading' && globe.isReady) status.value = { globe };
    } catch (error) {
      fail(error);
    }
  };
  const started = createGlobe(elements, player).then((globe) => {
    stopDrawing = onEveryFrame(() => draw(globe));
    return globe;
  }, fail);

  return () =>
    started.then((globe) => {
      stopDrawing();
      globe?.destroy();
    });
}

interface Props {
  readonly status: Signal<GlobeStatus>;
  /** The part of the window that the docks leave free. */
  readonly clearing: RefObject<HTMLElement | null>;
}

export function GlobeView({ status }: Props): VNode {
  const { player } = useWorkspace();
  const earth = useRef<HTMLDivElement>(null);
  const overlay = useRef<HTMLCanvasElement>(null);
  const credits = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!earth.current || !overlay.current || !credits.current) return undefined;
    const elements = { earth: earth.current, overlay: overlay.current, credits: credits.current };
    return runGlobe(elements, player, status);
  }, [player, status]);

  const now = status.value;
  const globe = now !== 'loading' && 'globe' in now ? now.globe : null;

  const steer = (event: KeyboardEvent): void => {
    const isBrowsers = event.ctrlKey || event.metaKey || event.altKey;
    if (!isBrowsers && globe?.steer(event.key)) event.preventDefault();
  };

  return (
    <section class="globe" aria-label="Globe" aria-busy={now === 'loading'}>
      <div
        class={globe ? 'scene shown' : 'scene'}
        role="application"
        aria-label="Arrow keys turn the globe; plus and minus zoom"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it is steered by keyboard
        tabIndex={0}
        onKeyDown={steer}
      >
        <div ref={earth} />
        <canvas ref={overlay} class="overlay" />
      </div>
      {now === 'loading' && <Notice title="Drawing the Earth" />}
      {now !== 'loading' && 'failure' in now && (
        <Notice title="The globe cannot be drawn" role="alert">
          {now.failure} The clock and the panels still work.
        </Notice>
      )}
      {globe && (
        <button type="button" class="reset-view" onClick={() => globe.resetView()}>
          Reset view
        </button>
      )}
      <div class="credits">
        <div ref={credits} />
        <a href="/licenses.txt">Natural Earth and others</a>
      </div>
    </section>
  );
}
