import { expect, test } from 'vitest';
import { estimateOf } from '../../../../server/analysis/estimate.ts';
import { outcomeOf } from '../../../../server/analysis/experiments/outcome.ts';
import { outcomesHtml } from '../../../../server/analysis/experiments/report.ts';
import { outcomesCsv } from '../../../../server/analysis/experiments/tables.ts';

const HOSTILE = '=<img src=x onerror="go()">';
const experiment = {
  name: 'made-up',
  title: HOSTILE,
  source: HOSTILE,
  setUp: () => HOSTILE,
  figures: [
    { name: 'Line', unit: HOSTILE, xLabel: HOSTILE, published: ({ x }) => x, tolerance: 0.1 },
    { name: 'Bar', unit: '' },
  ],
  trials: () => [],
};
const readings = [
  { figure: 'Line', series: HOSTILE, x: 20, value: 23 },
  { figure: 'Line', series: HOSTILE, x: 10, value: 10 },
  { figure: 'Bar', series: HOSTILE, value: 5 },
  { figure: 'Line', series: HOSTILE, x: 10, value: 12 },
];
const outcome = outcomeOf(experiment, 'small', readings);

test("margins follow the printed table of Student's t", () => {
  expect(estimateOf([1, 3]).margin).toBeCloseTo(12.706, 3);
  expect(estimateOf([1, 2, 3, 4, 5]).margin).toBeCloseTo(2.776 * Math.sqrt(2.5 / 5), 3);
  expect(estimateOf([0.1, 0.1, 0.1])).toEqual({ mean: 0.1, margin: 0, count: 3 });
  expect(estimateOf([7]).margin).toBeNull();
});

test('readings are pooled by place, and judged by their mean', () => {
  expect(outcome.figures.map(({ results }) => results)).toMatchObject([
    [
      { x: 10, mean: 11, count: 2, published: 10, agrees: true },
      { x: 20, mean: 23, count: 1, published: 20, agrees: false },
    ],
    [{ x: null, mean: 5, published: null, agrees: null }],
  ]);
});

test('a reading of no figure, or of no number, is a fault', () => {
  expect(() => outcomeOf(experiment, 'small', [{ figure: 'Pie', value: 1 }])).toThrow('Pie');
  expect(() => outcomeOf(experiment, 'small', [{ figure: 'Bar', value: NaN }])).toThrow('NaN');
});

test('text stays text in the report and in CSV', async () => {
  const { parseHTML } = await import('linkedom');
  const { document } = parseHTML(outcomesHtml([outcome], { size: 'small', seed: 1 }));

  expect(document.querySelectorAll('img, script, link, [onerror], [src]')).toHaveLength(0);
  expect(document.querySelector('h2').textContent).toBe(HOSTILE);
  const charts = [...document.querySelectorAll('svg')];
  expect(charts.map((svg) => svg.textContent.includes(HOSTILE))).toEqual([true, true]);
  expect(outcomesCsv([outcome])).not.toMatch(/,"?=/);
});
