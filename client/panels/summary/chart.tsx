import type { PlotOptions } from '@observablehq/plot';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type * as PlotModule from './plot.ts';
import './chart.css';

export type Plot = typeof PlotModule;
export type Drawing = (plot: Plot) => PlotOptions;

/** Around the data, in pixels. */
export const MARGINS = { marginTop: 8, marginRight: 18, marginBottom: 22, marginLeft: 40 };

const AXIS = { label: null, tickSize: 0, tickPadding: 6 };
const PIXELS_PER_TICK = { x: 90, y: 32 };

interface Props {
  /** What it shows, for those who cannot see it. */
  readonly label: string;
  readonly height: number;
  /** It is drawn again whenever this changes, so memoise it. */
  readonly drawing: Drawing;
}

export function Chart({ label, height, drawing }: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [plot, setPlot] = useState<Plot | 'loading' | 'failed'>('loading');
  const [width, setWidth] = useState(0);

  useEffect(() => {
    import('./plot.ts').then(setPlot, () => setPlot('failed'));
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (typeof plot === 'string' || width === 0) return;
    const { x, y, ...options } = drawing(plot);
    const figure = plot.plot({
      ...MARGINS,
      ...options,
      width,
      height,
      x: { ...AXIS, ticks: width / PIXELS_PER_TICK.x, ...x },
      y: { ...AXIS, ticks: height / PIXELS_PER_TICK.y, grid: true, ...y },
    });
    box.current?.replaceChildren(figure);
  }, [plot, width, height, drawing]);

  if (plot === 'failed') {
    return (
      <p class="state error" role="alert">
        The chart could not be loaded. Reload the page to try again.
      </p>
    );
  }
  return (
    <div ref={box} class="chart" role="img" aria-label={label} style={{ height: `${height}px` }} />
  );
}
