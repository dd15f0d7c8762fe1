import type { MarkovReport } from '../analysis/markov/report.ts';
import { type Format, print, printLines, type Report } from './output.ts';

export const PARTS = ['nodes', 'matrix', 'hops', 'delays', 'summary'] as const;
export type Part = (typeof PARTS)[number];

const MOST_NODES_IN_OVERVIEW = 10;
const COMPARED = ['formula', 'exact', 'simulated'];

type Table = Omit<Report<string>, 'document'>;

function tableOf(report: MarkovReport, part: Part): Table {
  const copies = <Row extends object>(rows: readonly Row[]): Table['rows'] =>
    rows.map((row) => Object.fromEntries(Object.entries(row)));

  switch (part) {
    case 'nodes':
      return {
        columns: ['rank', 'node', 'steadyState', 'outDegree', 'inDegree', 'chordId'],
        rows: copies(report.nodes),
      };
    case 'matrix':
      return { columns: ['from', 'to', 'probability'], rows: copies(report.transitions) };
    case 'hops':
      return { columns: ['hops', ...COMPARED], rows: copies(report.hops) };
    case 'delays':
      return { columns: ['withinMs', ...COMPARED], rows: copies(report.delays) };
    case 'summary':
      return {
        columns: ['figure', ...COMPARED],
        rows: [
          { figure: 'meanHops', ...report.meanHops },
          { figure: 'meanDelayMs', ...report.meanDelayMs },
          { figure: 'delayVariation', ...report.delayVariation },
          { figure: 'meanDegree', exact: report.degrees.mean },
          { figure: 'largestOutDegree', exact: report.degrees.largestOut },
          { figure: 'largestInDegree', exact: report.degrees.largestIn },
          { figure: 'diameter', exact: report.diameter },
        ],
      };
  }
}

function printOverview(report: MarkovReport): void {
  const { nodes, lookups, hopMs } = report;
  const best = nodes.slice(0, MOST_NODES_IN_OVERVIEW);
  const section = (heading: string, part: Part): void => {
    printLines([heading]);
    print('table', { document: null, ...tableOf({ ...report, nodes: best }, part) });
    printLines(['']);
  };

  section(`The best shared nodes by steady state (${best.length} of ${nodes.length})`, 'nodes');
  section('The share of lookups by their hops, without the answer', 'hops');
  section(`In all, with messages that take ${hopMs} ms on average`, 'summary');
  printLines([
    'formula: evenly spaced nodes. exact: every route of this ring.',
    `simulated: real lookups on it, ${lookups} in all.`,
    'For more, use --show nodes, --show matrix or --show delays.',
  ]);
}

/** JSON has every part. */
export function printMarkov(report: MarkovReport, format: Format, part: Part | undefined): void {
  if (format === 'table' && part === undefined) printOverview(report);
  else print(format, { document: report, ...tableOf(report, part ?? 'nodes') });
}
