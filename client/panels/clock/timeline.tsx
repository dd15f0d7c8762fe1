import './timeline.css';
import {
  effect,
  type ReadonlySignal,
  useComputed,
  useSignal,
  useSignalEffect,
} from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { TimelineView } from '../../../server/api/routes/timeline/window.ts';
import { Remote } from '../../state/remote.ts';
import { dateOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { controlsOf } from './controls.ts';
import { Gestures } from './gestures.ts';
import { AXIS_PX, MOST_ROWS_SHOWN, ROW_PX, timelineUrl, type Viewport, xOf } from './layout.ts';
import { paint } from './paint.ts';
import { RowNames } from './row-names.tsx';
import { type Point, Tooltip } from './tooltip.tsx';

/** It moves without a render, and only by whole pixels. */
function Playhead({ viewport }: { viewport: ReadonlySignal<Viewport> }): VNode {
  const { player } = useWorkspace();
  const line = useRef<HTMLDivElement>(null);
  const x = useComputed(() => {
    const exactX = xOf(player.soughtMs.value ?? player.timeMs.value, viewport.value);
    return exactX >= 0 && exactX <= viewport.value.widthPx ? Math.round(exactX) : null;
  });

  useSignalEffect(() => {
    const style = x.value === null ? 'display: none' : `translate: ${x.value}px`;
    if (line.current) line.current.style.cssText = style;
  });
  return <div ref={line} class="playhead" />;
}

/** Keeps the clock in view: it goes to each seek, and turns the page as the clock plays off it. */
function useFollowing(): void {
  const workspace = useWorkspace();

  useEffect(() => {
    const { player } = workspace;
    const { timeWindow } = controlsOf(workspace);
    let lastMs = player.targetMs;
    timeWindow.reveal(lastMs);

    return effect(() => {
      const soughtMs = player.soughtMs.value;
      const timeMs = soughtMs ?? player.timeMs.value;
      if (soughtMs === null) timeWindow.follow(lastMs, timeMs, player.speed.peek());
      else timeWindow.reveal(soughtMs);
      lastMs = timeMs;
    });
  }, [workspace]);
}

function useRows(viewport: ReadonlySignal<Viewport>): Remote<TimelineView> {
  const { player, connection } = useWorkspace();
  const remote = useMemo(() => new Remote<TimelineView>(), []);

  useEffect(() => () => remote.clear(), [remote]);
  useSignalEffect(() => {
    if (viewport.value.widthPx > 0) remote.ask(timelineUrl(player.run, viewport.value));
  });
  useSignalEffect(() => {
    if (connection.link.value === 'up' && remote.error.peek() !== null) remote.askAgain();
  });
  return remote;
}

function Lanes({ scrollPx }: { scrollPx: ReadonlySignal<number> }): VNode {
  const workspace = useWorkspace();
  const { player, view, focus } = workspace;
  const { timeWindow } = controlsOf(workspace);
  const canvas = useRef<HTMLCanvasElement>(null);
  const widthPx = useSignal(0);
  const pointer = useSignal<Point | null>(null);
  const viewport = useComputed(() => ({
    span: timeWindow.span.value,
    widthPx: widthPx.value,
    scrollPx: scrollPx.value,
  }));
  const rows = useRows(viewport);
  const gestures = useMemo(() => new Gestures(player, timeWindow, viewport, pointer), []);

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      widthPx.value = contentRect.width;
    });
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useSignalEffect(() => {
    const selection = view.selection.value;
    const scene = {
      run: player.run,
      viewport: viewport.value,
      timeline: rows.answer.value,
      selectedSubChord: focus.subChord.value,
      selectedSatelliteId: selection && 'satelliteId' in selection ? selection.satelliteId : null,
    };
    if (canvas.current && scene.viewport.widthPx > 0) paint(canvas.current, scene);
  });

  return (
    <div class="lanes">
      <canvas
        ref={canvas}
        role="img"
        aria-label={`${player.run.hasSatellites ? 'Who serves' : 'What befalls'} each sub-chord, over time`}
        onPointerDown={(event) => gestures.press(event)}
        onPointerMove={(event) => gestures.move(event)}
        onPointerUp={(event) => gestures.release(event)}
        onPointerLeave={() => gestures.leave()}
        onPointerCancel={() => gestures.leave()}
        onWheel={(event) => gestures.wheel(event)}
      />
      <Awaited remote={rows} what="the timeline">
        {() => null}
      </Awaited>
      <Playhead viewport={viewport} />
      {pointer.value && (
        <Tooltip
          point={pointer.value}
          viewport={viewport.value}
          timeline={rows.answer.value}
          run={player.run}
        />
      )}
    </div>
  );
}

export function Timeline(): VNode {
  const workspace = useWorkspace();
  const { span } = controlsOf(workspace).timeWindow;
  const scrollPx = useSignal(0);
  const firstDay = useComputed(() => dateOf(span.value.fromMs));
  const rowCount = Math.min(workspace.player.run.description.subChords.length, MOST_ROWS_SHOWN);
  useFollowing();

  return (
    <div class="timeline" style={{ gridTemplateRows: `${AXIS_PX}px ${rowCount * ROW_PX}px` }}>
      <p class="first-day">{firstDay} UTC</p>
      <RowNames scrollPx={scrollPx} />
      <Lanes scrollPx={scrollPx} />
    </div>
  );
}
