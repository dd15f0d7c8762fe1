import { VERSION } from '../../common/version.ts';
import { barChart, lineChart } from '../report/charts.ts';
import { type Html, html } from '../report/html.ts';
import { card, page, table } from '../report/page.ts';
import type { FigureOutcome, Outcome, Settings } from './outcome.ts';
import { headingOf, tableOf, tallyOf } from './tables.ts';

export function outcomesHtml(outcomes: readonly Outcome[], { size, seed }: Settings): string {
  const contents = outcomes.map((outcome) => {
    const { name, title, source } = outcome;
    return [html`<a href="#${name}">${title}</a>`, source, tallyOf(outcome)];
  });
  return page('The papers, recomputed', [
    html`<p class="note">Skychord ${VERSION}, at ${size} size, with seed ${seed}. Each of our figures
is a mean over independent trials. Bands, whiskers and ± give its 95 % confidence interval.</p>`,
    card(table(['Experiment', 'Source', 'Result'], contents)),
    outcomes.map(sectionOf),
  ]);
}

function sectionOf({ name, title, source, setUp, figures }: Outcome): Html {
  const cards = figures.map((figure) => {
    const { columns, rows } = tableOf(figure);
    return card(chartOf(figure), table(columns, rows));
  });
  return html`<section id="${name}"><h2>${title}</h2>
<p class="note">${source} · <code>skychord experiment ${name}</code></p>
<p>${setUp}</p>
${cards}</section>`;
}

function chartOf(figure: FigureOutcome): Html {
  const { xLabel, xScale, results } = figure;
  const labels = { title: headingOf(figure), referenceLabel: 'Published' };
  const points = results.map(({ series, x, mean, margin, published }) => ({
    series: series ?? '',
    x: x ?? 0,
    value: mean,
    margin: margin ?? 0,
    reference: published,
  }));
  if (xLabel === null) return barChart(points, labels);
  return lineChart(points, { ...labels, xLabel, xScale });
}
