import type { Outcome, Settings } from '../analysis/experiments/outcome.ts';
import { headingOf, outcomesCsv, tableOf, tallyOf } from '../analysis/experiments/tables.ts';
import { saveIn } from './out-folder.ts';
import { type Format, print, printLines, printTextTable } from './output.ts';

export function printOutcomes(outcomes: Outcome[], settings: Settings, format: Format): void {
  if (format === 'csv') process.stdout.write(outcomesCsv(outcomes));
  else if (format === 'table') outcomes.forEach(printTables);
  else print(format, { document: { ...settings, experiments: outcomes }, columns: [], rows: [] });
}

function printTables(outcome: Outcome): void {
  const { name, title, source, setUp, figures } = outcome;
  printLines([`${name}: ${title}`, source, setUp]);

  for (const figure of figures) {
    printLines(['', headingOf(figure)]);
    printTextTable(tableOf(figure));
  }
  printLines(['', `${tallyOf(outcome)}.`, '']);
}

export async function saveOutcomes(
  outcomes: Outcome[],
  settings: Settings,
  folder: string,
): Promise<void> {
  saveIn(folder, 'experiments.csv', outcomesCsv(outcomes));
  const { outcomesHtml } = await import('../analysis/experiments/report.ts');
  saveIn(folder, 'experiments.html', outcomesHtml(outcomes, settings));
}
