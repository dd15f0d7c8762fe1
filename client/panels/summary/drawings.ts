// The summary's charts.
import type { ScaleOptions } from '@observablehq/plot';
import type { StatisticsView } from '../../../server/api/routes/reports/statistics.ts';
import { SECOND_MS, type TimeSpan } from '../../../server/common/time.ts';
import { dateAndClockOf } from '../../state/time-text.ts';
import { durationOf, numberOf, percentOf } from '../tables/figures.ts';
import { KIND_NAMES } from '../tables/handoff-words.ts';
import type { Drawing } from './chart.tsx';
import { timeAxis } from './time-axis.ts';

export const KIND_COLOURS = { handoff: 'served', acquire: 'satellite', loss: 'outage' } as const;

export const COUNT_AXIS: ScaleOptions = {
  nice: true,
  zero: true,
  tickFormat: (count: number) =>
    Number.isInteger(count) ? count.toLocaleString('en', { notation: 'compact' }) : '',
};
export const BAR_INSETS = { insetLeft: 0.5, insetRight: 0.5 };
const TIP = { lineHeight: 1.35 };
export const COLUMN_TIP = { ...TIP, pointer: 'x' } as const;
const MOST_SPACED_COLUMNS = 200;

export function handoffsOverTime(handoffs: StatisticsView['handoffs'], span: TimeSpan): Drawing {
  const { stepS, overTime } = handoffs;
  const kinds = ['handoff', 'acquire', 'loss'] as const;

  const blocks = overTime.handoff.flatMap((_, step) => {
    const fromMs = span.fromMs + step * stepS * SECOND_MS;
    const toMs = Math.min(fromMs + stepS * SECOND_MS, span.toMs);
    const lines = kinds.map((kind) => `${KIND_NAMES[kind]}: ${numberOf(overTime[kind][step])}`);
    const title = [`From ${dateAndClockOf(fromMs)} UTC`, ...lines].join('\n');

    let top = 0;
    return kinds.map((kind) => {
      const bottom = top;
      top += overTime[kind][step];
      return { fromMs, toMs, bottom, top, title, fill: `var(--${KIND_COLOURS[kind]})` };
    });
  });

  return (plot) => ({
    x: timeAxis(span),
    y: COUNT_AXIS,
    marks: [
      plot.rect(blocks, {
        x1: 'fromMs',
        x2: 'toMs',
        y1: 'bottom',
        y2: 'top',
        fill: 'fill',
        fillOpacity: 0.85,
        title: 'title',
        tip: COLUMN_TIP,
        ...BAR_INSETS,
      }),
    ],
  });
}

/** A column for each sub-chord, in the order given. */
export function coverageColumns(subChords: StatisticsView['coverage']['subChords']): Drawing {
  const blocks = subChords.flatMap(({ name, coveredFraction, connectedFraction }, index) => {
    const title = [
      name,
      `Covered ${percentOf(coveredFraction)}`,
      `In outage ${percentOf(1 - connectedFraction)}`,
    ].join('\n');
    const column = { left: index, right: index + 1, title };
    return [
      { ...column, bottom: 0, top: coveredFraction, fill: 'var(--served)' },
      { ...column, bottom: coveredFraction, top: connectedFraction, fill: 'var(--hosted)' },
      { ...column, bottom: connectedFraction, top: 1, fill: 'var(--outage)' },
    ];
  });

  return (plot) => ({
    marginBottom: 6,
    marginRight: 0,
    x: { axis: null },
    y: { domain: [0, 1], ticks: [0, 0.5, 1], tickFormat: (share: number) => `${100 * share} %` },
    marks: [
      plot.rect(blocks, {
        x1: 'left',
        x2: 'right',
        y1: 'bottom',
        y2: 'top',
        fill: 'fill',
        fillOpacity: 0.85,
        title: 'title',
        tip: COLUMN_TIP,
        ...(subChords.length <= MOST_SPACED_COLUMNS ? BAR_INSETS : {}),
      }),
    ],
  });
}

export function repairsOverTime(
  repairs: StatisticsView['slowestRepairs'],
  span: TimeSpan,
): Drawing {
  const marks = repairs.map(({ time, kind, fault, stabilizeS }) => {
    const timeMs = Date.parse(time);
    const what = `${kind === 'fault' ? 'Fault' : 'Recovery'} (${fault.replace('-', ' ')})`;
    const title = `${what}\n${dateAndClockOf(timeMs)} UTC\n${durationOf(stabilizeS)}`;
    const colour = kind === 'fault' ? 'var(--outage)' : 'var(--ink)';
    return { timeMs, stabilizeS, title, colour, fill: kind === 'fault' ? colour : 'var(--space)' };
  });
  const longestS = Math.max(...repairs.map(({ stabilizeS }) => stabilizeS));
  const place = { x: 'timeMs', y: 'stabilizeS', stroke: 'colour' };

  return (plot) => ({
    x: timeAxis(span),
    y: { domain: [0, longestS || 1], nice: true, tickFormat: (value: number) => `${value} s` },
    marks: [
      plot.ruleX(marks, { ...place, strokeOpacity: 0.4 }),
      plot.dot(marks, { ...place, r: 3.5, fill: 'fill', title: 'title', tip: TIP }),
    ],
  });
}
