import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { StatisticsView } from '../../../server/api/routes/reports/statistics.ts';
import { numberOf } from '../tables/figures.ts';
import { delayOf, explainOutcome } from '../words.ts';
import { Chart } from './chart.tsx';
import { histogram } from './histogram.ts';
import { CHART_HEIGHT, type KeyEntry, offChart, Percentiles, Section, Tallies } from './parts.tsx';

const LATENCY_KEYS: readonly KeyEntry[] = [
  { name: 'Lookup', colour: 'lookup' },
  { name: 'Direct path', colour: 'ink', shape: 'line' },
];

type Props = Pick<StatisticsView, 'lookups'>;

export function LookupSections({ lookups }: Props): VNode {
  const { total, found, latencyMs, directMs, hops } = lookups;
  const latencyDrawing = useMemo(
    () =>
      histogram({
        bars: { spread: latencyMs, noun: 'lookup' },
        colour: 'lookup',
        outline: { spread: directMs, noun: 'direct path' },
        textOf: delayOf,
      }),
    [latencyMs, directMs],
  );
  const hopDrawing = useMemo(() => {
    const bars = { spread: hops, noun: 'lookup' };
    return histogram({ bars, colour: 'lookup', textOf: numberOf, isWhole: true });
  }, [hops]);

  if (found === 0) {
    return (
      <Section title="Latency and hops">
        <p class="state">
          {total === 0 ? 'This run has no lookups.' : 'No lookup in this run found its key.'}
        </p>
      </Section>
    );
  }
  return (
    <>
      <Section
        title="Latency"
        note={`Found lookups, by round trip${offChart(latencyMs)}`}
        keys={directMs ? LATENCY_KEYS : []}
      >
        <Chart label="Lookups by latency" height={CHART_HEIGHT} drawing={latencyDrawing} />
        <Percentiles rows={{ Lookup: latencyMs, Direct: directMs }} textOf={delayOf} />
      </Section>
      <Section title="Hops" note={`Found lookups, by number of hops${offChart(hops)}`}>
        <Chart label="Lookups by hops" height={CHART_HEIGHT} drawing={hopDrawing} />
        <Percentiles rows={{ Hops: hops }} textOf={numberOf} />
      </Section>
    </>
  );
}

export function FailureSection({ lookups: { total, found, failures } }: Props): VNode | null {
  if (failures.length === 0) return null;

  const tallies = failures.map(({ outcome, reason, count }) => ({
    name: explainOutcome({ outcome, reason, value: null }),
    count,
    colour: 'outage',
  }));
  return (
    <Section
      title="Lookups that found nothing"
      note={`${numberOf(total - found)} of ${numberOf(total)}`}
    >
      <Tallies tallies={tallies} />
    </Section>
  );
}
