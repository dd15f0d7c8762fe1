import type { ComponentChildren, VNode } from 'preact';
import type { DistributionView } from '../../../server/api/routes/reports/statistics.ts';
import { numberOf } from '../tables/figures.ts';

export const CHART_HEIGHT = 132;

export interface KeyEntry {
  readonly name: string;
  readonly colour: string;
  readonly shape?: 'line' | 'dot' | 'ring';
}

interface SectionProps {
  readonly title: string;
  /** What the axes count. */
  readonly note?: string;
  readonly keys?: readonly KeyEntry[];
  readonly isWide?: boolean;
  readonly children: ComponentChildren;
}

export function Section({ title, note, keys = [], isWide, children }: SectionProps): VNode {
  return (
    <section class={isWide ? 'summary-section wide' : 'summary-section'} aria-label={title}>
      <header>
        <h4>{title}</h4>
        <ul class="summary-key">
          {keys.map(({ name, colour, shape = 'block' }) => (
            <li key={name}>
              <i class={`as-${shape}`} style={{ color: `var(--${colour})` }} />
              {name}
            </li>
          ))}
        </ul>
        {note && <p class="muted">{note}</p>}
      </header>
      {children}
    </section>
  );
}

interface PercentileProps {
  readonly rows: Readonly<Record<string, DistributionView | null>>;
  readonly textOf: (value: number) => string;
}

export function Percentiles({ rows, textOf }: PercentileProps): VNode {
  return (
    <table class="summary-table">
      <thead>
        <tr>
          <td />
          <th title="Half are at or below this">Median</th>
          <th title="90 % are at or below this">90 %</th>
          <th title="99 % are at or below this">99 %</th>
          <th>Most</th>
        </tr>
      </thead>
      <tbody>
        {Object.entries(rows).map(
          ([name, spread]) =>
            spread && (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{textOf(spread.median)}</td>
                <td>{textOf(spread.p90)}</td>
                <td>{textOf(spread.p99)}</td>
                <td>{textOf(spread.most)}</td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

export interface Tally {
  readonly name: string;
  readonly count: number;
  readonly colour: string;
}

/** The first is the largest. */
export function Tallies({ tallies }: { tallies: readonly Tally[] }): VNode {
  return (
    <ul class="summary-tallies">
      {tallies.map(({ name, count, colour }) => (
        <li key={name}>
          <span class="one-line" title={name}>
            {name}
          </span>
          <span>{numberOf(count)}</span>
          <i style={{ width: `${(100 * count) / tallies[0].count}%`, color: `var(--${colour})` }} />
        </li>
      ))}
    </ul>
  );
}

/** Says what a histogram leaves out. */
export function offChart(spread: DistributionView | null): string {
  return spread && spread.beyond > 0 ? `; ${numberOf(spread.beyond)} past the axis` : '';
}
