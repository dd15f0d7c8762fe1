import { VERSION } from '../../common/version.ts';
import { barChart, lineChart } from '../report/charts.ts';
import { type Html, html } from '../report/html.ts';
import { card, page, table } from '../report/page.ts';
import type { Findings } from './findings.ts';
import { pointText, valueText } from './grid.ts';
import { findingsTable, type Measure, measuresOf } from './tables.ts';

/** A table's heading is too short to stand alone over a chart. */
const TITLES: Partial<Record<Measure['key'], string>> = {
  foundFraction: 'Lookups found (%)',
  p90LatencyMs: 'Latency, 90th percentile (ms)',
  p99LatencyMs: 'Latency, 99th percentile (ms)',
};

export function findingsHtml(findings: Findings): string {
  const { name, scenario, fixed, seeds, warnings } = findings;
  const { columns, rows } = findingsTable(findings);
  const changes = pointText(Object.keys(fixed), Object.values(fixed));
  const charts = measuresOf(findings).map((measure) => chartOf(findings, measure));

  return page(name, [
    html`<p class="note">Skychord ${VERSION}, on “${scenario}”${changes && ` with ${changes}`}.
Seeds for each point: ${seeds}. Bands, whiskers and ± give the mean's 95 % confidence interval over them.
Latency and stretch are of the lookups that were found.</p>`,
    card(table(columns, rows)),
    card(...charts),
    warnings.length > 0
      ? html`<h2>Warnings</h2><ul>${warnings.map((each) => html`<li>${each}</li>`)}</ul>`
      : '',
  ]);
}

/** Lines along the first setting that takes several numbers, or else a bar for each point. */
function chartOf({ varied, points }: Findings, measure: Measure): Html {
  const along = varied.findIndex((_, at) => {
    const values = new Set(points.map((point) => point.values[at]));
    return values.size > 1 && [...values].every((value) => typeof value === 'number');
  });
  const others = varied.filter((_, at) => at !== along).map((path) => path.replace(/.*\./, ''));

  const marks = points.flatMap((point) => {
    const estimate = measure.of(point);
    if (!estimate) return [];
    const values = point.values.filter((_, at) => at !== along);
    const series = along < 0 ? values.map(valueText).join(', ') : pointText(others, values);
    const x = Number(point.values[along]);
    return [{ series, x, value: estimate.mean, margin: estimate.margin ?? 0, reference: null }];
  });

  const title = TITLES[measure.key] ?? measure.heading;
  if (along < 0) return barChart(marks, { title });
  const inOrder = marks.toSorted((a, b) => a.x - b.x);
  return lineChart(inOrder, { title, xLabel: varied[along], xScale: 'linear' });
}
