import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { StatisticsView } from '../../../server/api/routes/reports/statistics.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { durationOf, numberOf } from '../tables/figures.ts';
import { KIND_NAMES, REASON_NAMES } from '../tables/handoff-words.ts';
import { Chart } from './chart.tsx';
import { handoffsOverTime, KIND_COLOURS, repairsOverTime } from './drawings.ts';
import { CHART_HEIGHT, Section, Tallies } from './parts.tsx';

export function HandoffSections({ handoffs }: StatisticsView): VNode {
  const { span } = useWorkspace().player.run;
  const drawing = useMemo(() => handoffsOverTime(handoffs, span), [handoffs, span]);

  if (handoffs.reasons.length === 0) {
    return (
      <Section title="Handoffs">
        <p class="state">None: no satellite ever served a sub-chord.</p>
      </Section>
    );
  }

  const keys = (['handoff', 'acquire', 'loss'] as const)
    .filter((kind) => handoffs.counts[kind] > 0)
    .map((kind) => ({ name: KIND_NAMES[kind], colour: KIND_COLOURS[kind] }));
  const tallies = handoffs.reasons.map(({ kind, reason, count }) => ({
    name: `${KIND_NAMES[kind]}: ${REASON_NAMES[reason].toLowerCase()}`,
    count,
    colour: KIND_COLOURS[kind],
  }));
  return (
    <>
      <Section
        title="Handoffs"
        note={`Per ${durationOf(handoffs.stepS)}, over the run in UTC`}
        keys={keys}
      >
        <Chart label="Handoffs over time" height={CHART_HEIGHT} drawing={drawing} />
      </Section>
      <Section title="Handoffs by reason">
        <Tallies tallies={tallies} />
      </Section>
    </>
  );
}

export function RepairSection({ slowestRepairs, summary }: StatisticsView): VNode | null {
  const { span } = useWorkspace().player.run;
  const drawing = useMemo(() => repairsOverTime(slowestRepairs, span), [slowestRepairs, span]);
  const { events, unfinished, meanS, longestS } = summary.stabilization;
  if (events === 0) return null;

  const isCut = slowestRepairs.length < events - unfinished;
  return (
    <Section
      title="Stabilization"
      note={`Time until the ring was right again${isCut ? `; the slowest ${slowestRepairs.length}` : ''}, UTC`}
      keys={[
        { name: 'Fault', colour: 'outage', shape: 'dot' },
        { name: 'Recovery', colour: 'ink', shape: 'ring' },
      ]}
    >
      {slowestRepairs.length > 0 && (
        <Chart label="Time to stabilize" height={CHART_HEIGHT} drawing={drawing} />
      )}
      <dl class="facts">
        <dt>Faults and recoveries</dt>
        <dd>{numberOf(events)}</dd>
        <dt>Mean, and longest</dt>
        <dd>
          {meanS === null || longestS === null
            ? '–'
            : `${durationOf(meanS)}, ${durationOf(longestS)}`}
        </dd>
        <dt>Not right by the run’s end</dt>
        <dd>{numberOf(unfinished)}</dd>
      </dl>
    </Section>
  );
}

export function CostSection({ handoffs, summary }: StatisticsView): VNode {
  const { keys, writes, messages } = summary;
  const { hasSatellites } = useWorkspace().player.run;
  return (
    <Section title="Messages and keys">
      <dl class="facts">
        <dt>Messages in all</dt>
        <dd>{numberOf(messages)}</dd>
        <dt>Writes acknowledged</dt>
        <dd>
          {numberOf(writes.acknowledged)} of {numberOf(writes.total)}
        </dd>
        <dt>Keys lost</dt>
        <dd>
          {numberOf(keys.lost)} of {numberOf(keys.acknowledged)}
        </dd>
        {hasSatellites && (
          <>
            <dt>Keys missing from the directory</dt>
            <dd>{numberOf(keys.unlisted)}</dd>
            <dt>Keys moved by handoffs</dt>
            <dd>{numberOf(handoffs.keysMoved)}</dd>
            <dt>Messages per handoff</dt>
            <dd>{handoffs.meanMessages === null ? '–' : numberOf(handoffs.meanMessages, 1)}</dd>
          </>
        )}
      </dl>
    </Section>
  );
}
