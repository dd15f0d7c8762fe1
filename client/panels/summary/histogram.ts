import type { DistributionView } from '../../../server/api/routes/reports/statistics.ts';
import { countOf } from '../words.ts';
import type { Drawing } from './chart.tsx';
import { BAR_INSETS, COLUMN_TIP, COUNT_AXIS } from './drawings.ts';

const MOST_TICKS = 6;
const TICK_STEPS = [1, 2, 5, 10];

interface Series {
  readonly spread: DistributionView | null;
  /** What it counts. */
  readonly noun: string;
}

interface Histogram {
  readonly bars: Series;
  readonly colour: string;
  /** Drawn as a line, in the same bins. */
  readonly outline?: Series;
  /** Of an edge, with its unit. */
  readonly textOf: (value: number) => string;
  /** The values are whole numbers, each named under the middle of its bar. */
  readonly isWhole?: boolean;
}

/** Every bin is drawn at the same width. */
export function histogram({ bars, colour, outline, textOf, isWhole }: Histogram): Drawing {
  const { edges = [] } = bars.spread ?? outline?.spread ?? {};
  const shown = outline?.spread ? [bars, outline] : [bars];
  const shift = isWhole ? -0.5 : 0;

  const bins = edges.slice(1).map((edge, bin) => {
    const [first, last] = [edges[bin], isWhole ? edge - 1 : edge];
    const range = first === last ? textOf(first) : `${textOf(first)} to ${textOf(last)}`;
    const tallies = shown.map(({ spread, noun }) => countOf(spread?.counts[bin] ?? 0, noun));
    const title = [range, ...tallies].join('\n');
    return { x1: bin + shift, x2: bin + 1 + shift, count: bars.spread?.counts[bin] ?? 0, title };
  });
  const step = TICK_STEPS.find((each) => bins.length <= each * MOST_TICKS) ?? bins.length;
  const ticks = (isWhole ? bins : edges).map((_, index) => index).filter((at) => at % step === 0);

  return (plot) => ({
    x: { ticks, tickFormat: (index: number) => (index === 0 ? '0' : textOf(edges[index])) },
    y: COUNT_AXIS,
    marks: [
      plot.rect(bins, {
        x1: 'x1',
        x2: 'x2',
        y1: 0,
        y2: 'count',
        fill: `var(--${colour})`,
        fillOpacity: 0.85,
        title: 'title',
        tip: COLUMN_TIP,
        ...BAR_INSETS,
      }),
      plot.line(stepsOf(outline?.spread?.counts ?? []), {
        stroke: 'var(--ink)',
        strokeWidth: 1.25,
      }),
    ],
  });
}

/** The outline of the bins from the first to the last that holds anything. */
function stepsOf(counts: readonly number[]): [number, number][] {
  const first = counts.findIndex((count) => count > 0);
  if (first === -1) return [];
  const end = counts.findLastIndex((count) => count > 0) + 1;

  const tops = counts.slice(first, end).flatMap((count, index): [number, number][] => [
    [first + index, count],
    [first + index + 1, count],
  ]);
  return [[first, 0], ...tops, [end, 0]];
}
