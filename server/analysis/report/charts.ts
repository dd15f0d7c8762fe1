// Charts as inline SVG. The libraries are slow to load: import this only to write a report.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { Html, html } from './html.ts';
import { numberText } from './numbers.ts';
import { seriesColour } from './style.ts';

const WIDTH = 520;
const LINES_HEIGHT = 300;
const BAR_HEIGHT = 28;
const BAR_MARGINS = { marginTop: 6, marginBottom: 34 };
const LETTER_WIDTH = 6.6;
const LONGEST_LABEL = 38;
const MOST_TICKS = 8;
const REFERENCE_MARK = { symbol: 'diamond2', r: 5.5, strokeWidth: 1.5 } as const;

export interface Bar {
  /** Empty for the only one. */
  readonly series: string;
  readonly value: number;
  /** Drawn either side of the value. */
  readonly margin: number;
  /** A value to compare with. */
  readonly reference: number | null;
}

export interface Point extends Bar {
  readonly x: number;
}

export interface Labels {
  readonly title: string;
  /** What the legend calls the references. */
  readonly referenceLabel?: string;
}

export interface Axis {
  readonly xLabel: string;
  readonly xScale: 'linear' | 'log';
}

const lowOf = ({ value, margin }: Bar): number => value - margin;
const highOf = ({ value, margin }: Bar): number => value + margin;
const hasReference = ({ reference }: Bar): boolean => reference !== null;

/** A line for each series, in the order of its points, within a band of their margins. */
export function lineChart(points: readonly Point[], labels: Labels & Axis): Html {
  const series = [...new Set(points.map((point) => point.series))];
  const places = [...new Set(points.map(({ x }) => x))];
  const isLog = labels.xScale === 'log' && places.every((x) => x > 0);
  const ticks = isLog && places.length <= MOST_TICKS ? places : MOST_TICKS;

  const svg = svgOf(labels, {
    height: LINES_HEIGHT,
    marginLeft: 56,
    marginBottom: 42,
    x: {
      type: isLog ? 'log' : 'linear',
      label: labels.xLabel,
      labelAnchor: 'center',
      labelArrow: false,
      inset: 12,
      ticks,
      tickFormat: Array.isArray(ticks) ? numberText : undefined,
    },
    y: { label: null, grid: true, zero: true, nice: true, ticks: 6 },
    color: { domain: series, range: series.map((_, index) => seriesColour(index)) },
    marks: [
      Plot.area(points, {
        x1: 'x',
        y1: lowOf,
        y2: highOf,
        z: 'series',
        fill: 'series',
        fillOpacity: 0.16,
      }),
      Plot.ruleX(points, { x: 'x', y1: lowOf, y2: highOf, stroke: 'series', strokeOpacity: 0.5 }),
      Plot.line(points, { x: 'x', y: 'value', stroke: 'series', strokeWidth: 2 }),
      Plot.dot(points, { x: 'x', y: 'value', fill: 'series', r: 3 }),
      Plot.dot(points, { x: 'x', y: 'reference', stroke: 'series', ...REFERENCE_MARK }),
    ],
  });
  const keys = series.map((name, index) => keyOf(name, seriesColour(index)));
  return figureOf(labels, points, svg, keys);
}

/** A bar for each series, with a whisker for its margin. */
export function barChart(bars: readonly Bar[], labels: Labels): Html {
  const names = bars.map(({ series }) => series);
  const longest = Math.max(...names.map((name) => shortened(name).length));

  const svg = svgOf(labels, {
    ...BAR_MARGINS,
    height: BAR_HEIGHT * bars.length + BAR_MARGINS.marginTop + BAR_MARGINS.marginBottom,
    marginLeft: LETTER_WIDTH * (longest + 2),
    x: { label: null, grid: true, zero: true, nice: true, ticks: 5 },
    y: { label: null, domain: names, tickSize: 0, tickFormat: shortened, padding: 0.3 },
    marks: [
      Plot.barX(bars, { x: 'value', y: 'series', fill: seriesColour(0), fillOpacity: 0.55 }),
      Plot.ruleY(bars, { x1: lowOf, x2: highOf, y: 'series', strokeWidth: 1.5 }),
      Plot.dot(bars, { x: 'reference', y: 'series', ...REFERENCE_MARK }),
    ],
  });
  return figureOf(labels, bars, svg, []);
}

function shortened(label: string): string {
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

function svgOf({ title }: Labels, options: Plot.PlotOptions): Html {
  const { document } = parseHTML('<!doctype html><html></html>');
  const svg = Plot.plot({ document, width: WIDTH, ariaLabel: title, ...options });
  svg.setAttribute('role', 'img');
  return new Html(svg.outerHTML);
}

function keyOf(name: string, colour: string): Html {
  return name === '' ? html`` : html`<span><span style="color: ${colour}">●</span> ${name}</span>`;
}

function figureOf(labels: Labels, bars: readonly Bar[], svg: Html, keys: Html[]): Html {
  const { title, referenceLabel = 'Reference' } = labels;
  const reference = bars.some(hasReference) ? html`<span>◇ ${referenceLabel}</span>` : '';
  return html`<figure><h3>${title}</h3><div class="legend">${keys}${reference}</div>${svg}</figure>`;
}
