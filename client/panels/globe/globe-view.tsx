import './globe.css';
import { type Signal, useSignal } from '@preact/signals';
import type { RefObject, VNode } from 'preact';
import { useCallback, useEffect, useRef } from 'preact/hooks';
import { messageOf } from '../../../server/common/errors.ts';
import type { Globe, GlobeElements } from '../../globe/globe.ts';
import { onEveryFrame } from '../../state/frame-loop.ts';
import { useWorkspace, type Workspace } from '../../state/workspace.ts';

export interface GlobeFailure {
  readonly failure: string;
  /** Null where another try would end the same way. */
  readonly retry: (() => void) | null;
}

export type GlobeStatus = 'loading' | { readonly globe: Globe } | GlobeFailure;

const NO_WEBGL =
  'This browser has no WebGL. Turn on hardware acceleration, or try another browser.';
const LOST_CONTEXT = 'The browser took back its graphics.';

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** Loads the globe and draws it on every frame. Returns how to take it down. */
function runGlobe(
  elements: GlobeElements,
  workspace: Workspace,
  status: Signal<GlobeStatus>,
  retry: () => void,
): () => void {
  const running = new AbortController();
  const { signal } = running;
  const fail = (error: unknown): void => {
    if (!signal.aborted) status.value = { failure: messageOf(error), retry };
    running.abort();
  };
  const loseContext = (): void => fail(new Error(LOST_CONTEXT));
  elements.scene.addEventListener('webglcontextlost', loseContext, { capture: true, signal });

  const start = (globe: Globe): void => {
    const stopDrawing = onEveryFrame((elapsedMs) => {
      try {
        globe.draw(elapsedMs);
        if (status.value === 'loading' && globe.isReady) status.value = { globe };
      } catch (error) {
        fail(error);
      }
    });
    const stop = (): void => {
      stopDrawing();
      globe.destroy();
    };
    if (signal.aborted) stop();
    else signal.addEventListener('abort', stop);
  };

  import('../../globe/globe.ts')
    .then(({ Globe }) => Globe.create(elements, workspace))
    .then(start, fail);
  return () => running.abort();
}

interface Props {
  readonly status: Signal<GlobeStatus>;
  /** The part of the window that the docks leave free. */
  readonly clearing: RefObject<HTMLElement | null>;
}

function Scene({ status, clearing, retry }: Props & { readonly retry: () => void }): VNode {
  const workspace = useWorkspace();
  const scene = useRef<HTMLDivElement>(null);
  const earth = useRef<HTMLDivElement>(null);
  const overlay = useRef<HTMLCanvasElement>(null);
  const labels = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!hasWebGl()) {
      status.value = { failure: NO_WEBGL, retry: null };
      return undefined;
    }
    if (!scene.current || !earth.current || !overlay.current) return undefined;
    if (!labels.current || !clearing.current) return undefined;

    const elements = {
      scene: scene.current,
      earth: earth.current,
      overlay: overlay.current,
      labels: labels.current,
      clearing: clearing.current,
    };
    return runGlobe(elements, workspace, status, retry);
  }, [workspace, status, clearing, retry]);

  const now = status.value;
  const globe = now !== 'loading' && 'globe' in now ? now.globe : null;

  const steer = (event: KeyboardEvent): void => {
    const isBrowsers = event.ctrlKey || event.metaKey || event.altKey;
    if (!isBrowsers && globe?.steer(event.key)) event.preventDefault();
  };

  return (
    <div
      ref={scene}
      class={globe ? 'scene shown' : 'scene'}
      data-picks-ground={workspace.view.onGroundPick.value !== null}
      role="application"
      aria-label="Arrow keys turn the globe; plus and minus zoom; Enter picks what is in the middle"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it is steered by keyboard
      tabIndex={0}
      onKeyDown={steer}
    >
      <div ref={earth} class="earth" />
      <canvas ref={overlay} />
      <div ref={labels} class="names" />
    </div>
  );
}

export function GlobeView({ status, clearing }: Props): VNode {
  // A canvas that has lost its graphics is no more use, so each try gets new elements.
  const tries = useSignal(0);
  const retry = useCallback(() => {
    status.value = 'loading';
    tries.value++;
  }, [status, tries]);

  return (
    <section class="globe" aria-label="Globe" aria-busy={status.value === 'loading'}>
      <Scene key={tries.value} status={status} clearing={clearing} retry={retry} />
    </section>
  );
}
