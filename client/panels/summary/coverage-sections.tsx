import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { StatisticsView } from '../../../server/api/routes/reports/statistics.ts';
import { SubChordLink } from '../parts/links.tsx';
import { durationOf, numberOf, percentOf, shortDurationOf } from '../tables/figures.ts';
import { Chart } from './chart.tsx';
import { coverageColumns } from './drawings.ts';
import { histogram } from './histogram.ts';
import { CHART_HEIGHT, type KeyEntry, Percentiles, Section } from './parts.tsx';

/** With more sub-chords than this, a chart shows them all and the table only the worst. */
const MOST_ROWS = 12;
const WORST_ROWS = 4;

const SERVED: KeyEntry = { name: 'Served', colour: 'served' };
const HOSTED: KeyEntry = { name: 'Merged or relayed', colour: 'hosted' };
const OUTAGE: KeyEntry = { name: 'Outage', colour: 'outage' };

type Coverage = StatisticsView['coverage'];

function hasGuests({ coveredFraction, connectedFraction }: Coverage): boolean {
  return connectedFraction > coveredFraction;
}

export function CoverageSection({ coverage, summary }: StatisticsView): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const worstFirst = useMemo(
    () => coverage.subChords.toSorted((a, b) => a.coveredFraction - b.coveredFraction),
    [coverage],
  );
  const drawing = useMemo(() => coverageColumns(worstFirst), [worstFirst]);
  const handoffsOf = new Map(summary.subChords.map(({ name, handoffs }) => [name, handoffs]));
  const isMany = worstFirst.length > MOST_ROWS;
  const rows = isMany && !showsAll ? worstFirst.slice(0, WORST_ROWS) : worstFirst;

  return (
    <Section
      title="Coverage by sub-chord"
      note="Share of the run, the least served first"
      keys={hasGuests(coverage) ? [SERVED, HOSTED, OUTAGE] : [SERVED, OUTAGE]}
      isWide
    >
      {isMany && <Chart label="The served share of each sub-chord" height={84} drawing={drawing} />}
      <table class="summary-table coverage">
        <thead>
          <tr>
            <th>Sub-chord</th>
            <td />
            <th>Covered</th>
            {hasGuests(coverage) && <th>Connected</th>}
            <th>Gaps</th>
            <th>Longest gap</th>
            <th>Handoffs</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, coveredFraction, connectedFraction, gaps, longestGapS }) => (
            <tr key={name}>
              <th scope="row">
                <SubChordLink subChord={name} />
              </th>
              <td>
                <span class="summary-share">
                  <i style={{ flexGrow: coveredFraction }} />
                  <i style={{ flexGrow: connectedFraction - coveredFraction }} />
                  <i style={{ flexGrow: 1 - connectedFraction }} />
                </span>
              </td>
              <td>{percentOf(coveredFraction)}</td>
              {hasGuests(coverage) && <td>{percentOf(connectedFraction)}</td>}
              <td>{numberOf(gaps)}</td>
              <td>{gaps > 0 ? durationOf(longestGapS) : '–'}</td>
              <td>{numberOf(handoffsOf.get(name) ?? 0)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {isMany && (
        <button type="button" class="link muted" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? `List only ${WORST_ROWS}` : `List all ${numberOf(worstFirst.length)}`}
        </button>
      )}
    </Section>
  );
}

export function GapSection({ coverage }: { coverage: Coverage }): VNode {
  const { gapS, outageS } = coverage;
  const differ = hasGuests(coverage);
  const drawing = useMemo(
    () =>
      histogram({
        bars: { spread: outageS, noun: 'outage' },
        colour: 'outage',
        outline: { spread: differ ? gapS : null, noun: 'gap' },
        textOf: durationOf,
      }),
    [gapS, outageS, differ],
  );

  if (!gapS) {
    return (
      <Section title="Gaps">
        <p class="state">None: every sub-chord had a satellite of its own throughout.</p>
      </Section>
    );
  }
  return (
    <Section
      title="Gaps"
      note="Stretches with no satellite of its own, by length"
      keys={differ ? [{ name: 'Gap', colour: 'ink', shape: 'line' }, OUTAGE] : []}
    >
      <Chart label="Gaps by length" height={CHART_HEIGHT} drawing={drawing} />
      <Percentiles rows={{ Gap: gapS, Outage: differ ? outageS : null }} textOf={shortDurationOf} />
    </Section>
  );
}
