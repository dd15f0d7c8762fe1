import type { VNode } from 'preact';
import type { StatisticsView } from '../../../server/api/routes/reports/statistics.ts';
import { HOUR_MS } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { durationOf, numberOf, percentOf } from '../tables/figures.ts';
import { countOf, delayOf } from '../words.ts';
import { CoverageSection, GapSection } from './coverage-sections.tsx';
import { CostSection, HandoffSections, RepairSection } from './event-sections.tsx';
import { FailureSection, LookupSections } from './lookup-sections.tsx';
import { SystemSections } from './system-sections.tsx';
import './summary.css';

export function SummaryTab(): VNode {
  const { description, hasSatellites } = useWorkspace().player.run;
  const remote = useRemote<StatisticsView>(apiUrl(`/runs/${description.id}/statistics`));

  return (
    <section class="panel summary" aria-label="Summary">
      <header>
        <h2>Summary of the whole run</h2>
      </header>
      <div class="scrolls">
        <Awaited remote={remote} what="the summary">
          {(statistics) => (
            <>
              <Headlines {...statistics} />
              <div class="summary-grid">
                {hasSatellites && <CoverageSection {...statistics} />}
                <SystemSections {...statistics} />
                {hasSatellites && <HandoffSections {...statistics} />}
                <LookupSections lookups={statistics.lookups} />
                {hasSatellites && <GapSection coverage={statistics.coverage} />}
                <FailureSection lookups={statistics.lookups} />
                <RepairSection {...statistics} />
                <CostSection {...statistics} />
              </div>
            </>
          )}
        </Awaited>
      </div>
    </section>
  );
}

function Headlines({ coverage, handoffs, lookups, summary }: StatisticsView): VNode {
  const { total, found, latencyMs, hops } = lookups;
  const { stretch } = summary.lookups;
  const { gaps, outages, longestGapS, subChords } = coverage;
  const { span, hasSatellites } = useWorkspace().player.run;
  const perHour =
    handoffs.counts.handoff / subChords.length / ((span.toMs - span.fromMs) / HOUR_MS);
  const gapCounts = [
    countOf(gaps, 'gap'),
    ...(outages === gaps ? [] : [countOf(outages, 'outage')]),
  ];

  const ofSky = [
    ['Covered', percentOf(coverage.coveredFraction), 'of the time'],
    ['Longest gap', gaps > 0 ? durationOf(longestGapS) : 'None', gapCounts.join(', ')],
    ['Handoffs', numberOf(handoffs.counts.handoff), `${numberOf(perHour, 1)} an hour per site`],
  ];
  const ofGround = [
    ['Rings', numberOf(subChords.length), 'with no satellites'],
    ['Messages', numberOf(summary.messages), 'in all'],
    ['Hops', hops ? numberOf(hops.median) : '–', 'median'],
  ];
  const headlines = [
    ...(hasSatellites ? ofSky : ofGround),
    [
      'Lookups found',
      total > 0 ? percentOf(found / total) : '–',
      total > 0 ? `${numberOf(found)} of ${numberOf(total)}` : 'none made',
    ],
    ['Latency', latencyMs ? delayOf(latencyMs.median) : '–', 'median'],
    ['Stretch', stretch === null ? '–' : `${numberOf(stretch, 2)} ×`, 'the direct path'],
  ];
  return (
    <dl class="summary-headlines">
      {headlines.map(([name, figure, note]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd class="figure">{figure}</dd>
          <dd>{note}</dd>
        </div>
      ))}
    </dl>
  );
}
