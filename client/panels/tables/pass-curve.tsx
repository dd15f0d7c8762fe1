import type { ScaleOptions } from '@observablehq/plot';
import { effect } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { PassDetails } from '../../../server/api/routes/reports/pass-details.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Chart, type Drawing, MARGINS } from '../summary/chart.tsx';
import { timeAxis } from '../summary/time-axis.ts';
import { pointAt, type TrackPoint } from './pass-track.ts';

const HEIGHT = 100;
/** Finer than a pixel, so that the cursor glides, yet is left alone on most slow frames. */
const CURSOR_STEPS = 1000;

export interface Curve {
  readonly label: string;
  readonly axis: ScaleOptions;
  readonly heightOf: (point: TrackPoint) => number;
}

interface Props {
  readonly pass: PassDetails;
  readonly track: readonly TrackPoint[];
  readonly curve: Curve;
}

function drawingOf({ pass, track, curve }: Props): Drawing {
  const span = { fromMs: Date.parse(pass.rise), toMs: Date.parse(pass.set) };
  const turns = pass.turns.map(({ from, to }) => {
    const [fromMs, toMs] = [Date.parse(from), Date.parse(to)];
    const within = track.filter(({ timeMs }) => timeMs > fromMs && timeMs < toMs);
    return [pointAt(track, fromMs) ?? [], within, pointAt(track, toMs) ?? []].flat();
  });
  const place = { x: 'timeMs', y: curve.heightOf };

  return (plot) => ({
    x: timeAxis(span),
    y: curve.axis,
    marks: [
      turns.map((turn) => plot.areaY(turn, { ...place, fill: 'var(--served)', fillOpacity: 0.16 })),
      plot.line(track, { ...place, stroke: 'var(--satellite)', strokeWidth: 1.25 }),
      turns.map((turn) =>
        plot.line(turn, { ...place, stroke: 'var(--served)', strokeWidth: 2.25 }),
      ),
    ],
  });
}

/** The chart is drawn once. Only the cursor moves with the clock. */
export function PassCurve({ pass, track, curve }: Props): VNode {
  const { player } = useWorkspace();
  const cursor = useRef<HTMLDivElement>(null);
  const drawing = useMemo(() => drawingOf({ pass, track, curve }), [pass, track, curve]);

  useEffect(() => {
    const [riseMs, setMs] = [Date.parse(pass.rise), Date.parse(pass.set)];
    return effect(() => {
      const share = (player.timeMs.value - riseMs) / (setMs - riseMs);
      if (!cursor.current) return;

      const isWithin = share >= 0 && share <= 1;
      const percent = (100 * Math.round(share * CURSOR_STEPS)) / CURSOR_STEPS;
      cursor.current.style.visibility = isWithin ? 'visible' : 'hidden';
      cursor.current.style.translate = isWithin ? `${percent}%` : 'none';
    });
  }, [player, pass]);

  const { marginTop, marginRight, marginBottom, marginLeft } = MARGINS;
  const inset = `${marginTop}px ${marginRight}px ${marginBottom}px ${marginLeft}px`;
  return (
    <div class="pass-curve">
      <Chart label={curve.label} height={HEIGHT} drawing={drawing} />
      <div ref={cursor} class="pass-cursor" style={{ inset }} />
    </div>
  );
}
