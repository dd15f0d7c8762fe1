// Outcomes as rows: for people, and for CSV.
import { type Cell, csvLines } from '../../common/csv.ts';
import { estimateText, numberText, type TextTable } from '../report/numbers.ts';
import type { FigureOutcome, Outcome, Result } from './outcome.ts';

const CSV_COLUMNS = [
  ...['experiment', 'figure', 'unit', 'series', 'xLabel', 'x'],
  ...['mean', 'low', 'high', 'trials', 'published', 'tolerance', 'agrees'],
];

export function outcomesCsv(outcomes: readonly Outcome[]): string {
  const rows = outcomes.flatMap(({ name, figures }) =>
    figures.flatMap((figure) => figure.results.map((result) => [name, ...cellsOf(figure, result)])),
  );
  return csvLines([CSV_COLUMNS, ...rows]);
}

function cellsOf({ name, unit, xLabel, tolerance }: FigureOutcome, result: Result): Cell[] {
  const { series, x, mean, margin, count, published, agrees } = result;
  const interval = margin === null ? [null, null] : [mean - margin, mean + margin];
  return [name, unit, series, xLabel, x, mean, ...interval, count, published, tolerance, agrees];
}

export function headingOf({ name, unit }: FigureOutcome): string {
  return unit === '' ? name : `${name} (${unit})`;
}

/** Without the columns that would be empty. */
export function tableOf({ xLabel, tolerance, results }: FigureOutcome): TextTable {
  const verdict = tolerance ? `Within ${numberText(100 * tolerance)} %` : 'Equal';
  const columns: [string, (result: Result) => string][] = [
    ['Case', ({ series }) => series ?? ''],
    [xLabel ?? 'At', ({ x }) => (x === null ? '' : numberText(x))],
    ['Published', ({ published }) => (published === null ? '' : numberText(published))],
    ['Ours', estimateText],
    ['Trials', ({ count }) => String(count)],
    [verdict, verdictOf],
  ];
  const filled = columns.filter(([, textOf]) => results.some((result) => textOf(result) !== ''));
  return {
    columns: filled.map(([heading]) => heading),
    rows: results.map((result) => filled.map(([, textOf]) => textOf(result))),
  };
}

function verdictOf({ agrees }: Result): string {
  if (agrees === null) return '';
  return agrees ? 'yes' : 'NO';
}

export function tallyOf({ figures }: Outcome): string {
  const judged = figures.flatMap(({ results }) => results).filter(({ agrees }) => agrees !== null);
  if (judged.length === 0) return 'No published figure is judged';
  const agreeing = judged.filter(({ agrees }) => agrees);
  return `Agrees with ${agreeing.length} of ${judged.length} published figures`;
}
