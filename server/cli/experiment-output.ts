import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Outcome, Settings } from '../analysis/experiments/outcome.ts';
import { headingOf, outcomesCsv, tableOf, tallyOf } from '../analysis/experiments/tables.ts';
import { InputError, messageOf } from '../common/errors.ts';
import { type Format, print, printable, printLines } from './output.ts';

export function printOutcomes(outcomes: Outcome[], settings: Settings, format: Format): void {
  if (format === 'csv') process.stdout.write(outcomesCsv(outcomes));
  else if (format === 'table') outcomes.forEach(printTables);
  else print(format, { document: { ...settings, experiments: outcomes }, columns: [], rows: [] });
}

function printTables(outcome: Outcome): void {
  const { name, title, source, setUp, figures } = outcome;
  printLines([`${name}: ${title}`, source, setUp]);

  for (const figure of figures) {
    const { columns, rows } = tableOf(figure);
    const named = rows.map((row) => Object.fromEntries(row.map((cell, at) => [columns[at], cell])));
    printLines(['', headingOf(figure)]);
    print('table', { document: null, columns, rows: named });
  }
  printLines(['', `${tallyOf(outcome)}.`, '']);
}

/** Before the trials, so that no minutes are spent on results that cannot be kept. */
export function prepareFolder(folder: string): void {
  writingTo(folder, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
}

export async function saveOutcomes(
  outcomes: Outcome[],
  settings: Settings,
  folder: string,
): Promise<void> {
  const save = (name: string, content: string): void => {
    const file = path.join(folder, name);
    writingTo(file, () => writeFileSync(file, content));
    process.stderr.write(`Wrote ${printable(file)}\n`);
  };
  save('experiments.csv', outcomesCsv(outcomes));

  const { outcomesHtml } = await import('../analysis/experiments/report.ts');
  save('experiments.html', outcomesHtml(outcomes, settings));
}

function writingTo(place: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new InputError(`--out: cannot write to ${place}: ${messageOf(error)}`);
  }
}
