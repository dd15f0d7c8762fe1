import type { VNode } from 'preact';
import type { ComparisonView } from '../../../server/api/routes/timeline/comparison.ts';
import { durationOf, numberOf, percentOf, signedOf } from '../tables/figures.ts';
import { countOf, delayOf } from '../words.ts';

interface FigureRow {
  readonly key: keyof ComparisonView['differences'];
  readonly name: string;
  textOf(value: number): string;
  changeOf(difference: number): string;
}

function withSign(textOf: (value: number) => string): (difference: number) => string {
  return (difference) => (difference < 0 ? '−' : '+') + textOf(Math.abs(difference));
}

const AS_SHARE = {
  textOf: percentOf,
  changeOf: (difference: number) => `${signedOf(100 * difference, 1)} points`,
};
const AS_DELAY = { textOf: delayOf, changeOf: withSign(delayOf) };

const ROWS: readonly FigureRow[] = [
  { key: 'coveredFraction', name: 'Covered', ...AS_SHARE },
  { key: 'longestGapS', name: 'Longest gap', textOf: durationOf, changeOf: withSign(durationOf) },
  { key: 'handoffs', name: 'Handoffs', textOf: numberOf, changeOf: withSign(numberOf) },
  { key: 'foundFraction', name: 'Lookups found', ...AS_SHARE },
  { key: 'medianLatencyMs', name: 'Latency, median', ...AS_DELAY },
  { key: 'p90LatencyMs', name: 'Latency, 90 %', ...AS_DELAY },
  { key: 'p99LatencyMs', name: 'Latency, 99 %', ...AS_DELAY },
  {
    key: 'stretch',
    name: 'Stretch',
    textOf: (value) => numberOf(value, 2),
    changeOf: (difference) => signedOf(difference, 2),
  },
];

function RunHeadings({ runs }: Pick<ComparisonView, 'runs'>): VNode {
  return (
    <>
      {runs.map(({ id, name }, side) => (
        <th key={side} title={name}>
          Run {id}
        </th>
      ))}
    </>
  );
}

export function FigureTable({ runs, differences }: ComparisonView): VNode {
  const changeText = ({ key, changeOf }: FigureRow): string => {
    const difference = differences[key];
    if (difference === null) return '';
    return difference === 0 ? 'Same' : changeOf(difference);
  };

  return (
    <table aria-label="Figures">
      <thead>
        <tr>
          <th>Figure</th>
          <RunHeadings runs={runs} />
          <th title="The second less the first">Change</th>
        </tr>
      </thead>
      <tbody>
        {ROWS.map((row) => (
          <tr key={row.key}>
            <th scope="row">{row.name}</th>
            {runs.map(({ figures: { [row.key]: value } }, side) => (
              <td key={side}>{value === null ? '–' : row.textOf(value)}</td>
            ))}
            <td class={differences[row.key] === 0 ? 'muted' : undefined}>{changeText(row)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Differences({ runs, settings, moreSettings }: ComparisonView): VNode {
  if (settings.length === 0) return <p class="muted">Their settings are the same.</p>;

  return (
    <section class="compare-settings" aria-label="Settings that differ">
      <table>
        <thead>
          <tr>
            <th>Setting</th>
            <RunHeadings runs={runs} />
          </tr>
        </thead>
        <tbody>
          {settings.map(({ setting, values }, row) => (
            <tr key={row}>
              <th scope="row" title={setting}>
                {setting}
              </th>
              {values.map((value, side) => (
                <td key={side} title={value ?? undefined}>
                  {value?.replace(/^"(.*)"$/, '$1') ?? '–'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {moreSettings > 0 && <p class="muted">And {countOf(moreSettings, 'other')}.</p>}
    </section>
  );
}
