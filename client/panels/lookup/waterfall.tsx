import { useComputed, useSignal, useSignalEffect } from '@preact/signals';
import { Fragment, type VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { LookupTravel } from '../../state/lookup-travel.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { explainHop, nameHop } from '../words.ts';
import { breakDown, isAnswer, type Leg, overlaps, type Step } from './legs.ts';
import { describePath, exactDelayOf, explainLeg } from './trace-words.ts';

const HOPS_PER_PAGE = 50;

interface Props {
  readonly travel: LookupTravel;
}

interface BarProps extends Props {
  readonly fromMs: number;
  readonly lastsMs: number;
  readonly kind: 'question' | 'answer' | 'lost' | 'wait';
}

function Bar({ travel, fromMs, lastsMs, kind }: BarProps): VNode {
  const percentOf = (ms: number): string => `${(100 * ms) / travel.lookup.latencyMs}%`;
  return (
    <span class="track">
      <span class={kind} style={{ '--from': percentOf(fromMs), '--lasts': percentOf(lastsMs) }} />
    </span>
  );
}

function Wait({ travel, untilMs, waitMs }: Props & { untilMs: number; waitMs: number }): VNode {
  return (
    <div class="lookup-row wait">
      <span class="what">Waits, with nothing under way</span>
      <span class="delay">{exactDelayOf(waitMs)}</span>
      <Bar travel={travel} fromMs={untilMs - waitMs} lastsMs={waitMs} kind="wait" />
    </div>
  );
}

function kindOf({ hop }: Step): BarProps['kind'] {
  if (hop.reason === 'timeout') return 'lost';
  return isAnswer(hop) ? 'answer' : 'question';
}

function HopRow({ travel, step }: Props & { step: Step }): VNode {
  const { run } = useWorkspace().player;
  const { index, hop, countedMs } = step;
  const row = useRef<HTMLButtonElement>(null);
  const order = useComputed(() => Math.sign(index - travel.hopsDone.value)).value;
  const ends = `${run.nameOf(hop.from)} → ${run.nameOf(hop.to)}`;

  useEffect(() => {
    if (order === 0) row.current?.scrollIntoView({ block: 'nearest' });
  }, [order]);

  return (
    <button
      ref={row}
      type="button"
      class={order > 0 ? 'lookup-row ahead' : 'lookup-row'}
      aria-current={order === 0 ? 'step' : undefined}
      title={`${ends}\n${explainHop(hop.reason)}`}
      onClick={() => travel.goToHop(index)}
    >
      <span class="number">{index + 1}</span>
      <span class="what one-line">
        {nameHop(hop.reason)} <span class="muted">· {describePath(hop, run)}</span>
      </span>
      <span class="delay">{exactDelayOf(countedMs)}</span>
      <span class="ends one-line">{ends}</span>
      {overlaps(step) && (
        <span class="ends">Takes {exactDelayOf(hop.delayMs)}, partly alongside the rest</span>
      )}
      <Bar travel={travel} fromMs={hop.sentAfterMs} lastsMs={hop.delayMs} kind={kindOf(step)} />
    </button>
  );
}

function LegRows({ travel, leg, page }: Props & { leg: Leg; page: number }): VNode | null {
  const steps = leg.steps.filter(({ index }) => pageOf(index) === page);
  if (steps.length === 0) return null;

  return (
    <li>
      <header class={leg.subChord === null ? 'main' : undefined}>
        <h4 class="one-line">{leg.subChord ?? 'Main chord'}</h4>
        <span class="delay">{exactDelayOf(leg.totalMs)}</span>
        <p class="muted">{explainLeg(leg, travel.lookup.subChord)}</p>
      </header>
      {steps.map((step) => (
        <Fragment key={step.index}>
          {step.waitedMs > 0 && (
            <Wait travel={travel} untilMs={step.hop.sentAfterMs} waitMs={step.waitedMs} />
          )}
          <HopRow travel={travel} step={step} />
        </Fragment>
      ))}
    </li>
  );
}

function pageOf(hopIndex: number): number {
  return Math.floor(hopIndex / HOPS_PER_PAGE);
}

function Pager({
  page,
  count,
  turn,
}: {
  page: number;
  count: number;
  turn: (page: number) => void;
}): VNode {
  const [first, last] = [page * HOPS_PER_PAGE + 1, Math.min((page + 1) * HOPS_PER_PAGE, count)];
  return (
    <div class="lookup-pager">
      <button type="button" class="button" disabled={page === 0} onClick={() => turn(page - 1)}>
        Earlier
      </button>
      <span class="muted">
        Hops {first} to {last}
      </span>
      <button type="button" class="button" disabled={last === count} onClick={() => turn(page + 1)}>
        Later
      </button>
    </div>
  );
}

/** Every hop and wait on one time axis. A long search is shown a page at a time. */
export function Waterfall({ travel }: Props): VNode {
  const { hops, latencyMs } = travel.lookup;
  const { legs, lastWaitMs } = useMemo(() => breakDown(travel.lookup), [travel]);
  const lastPage = pageOf(hops.length - 1);
  const page = useSignal(0);
  const turn = (to: number): void => {
    page.value = Math.min(to, lastPage);
  };
  const pageUnderWay = useComputed(() => pageOf(travel.hopsDone.value));
  useSignalEffect(() => turn(pageUnderWay.value));

  return (
    <>
      <ol key={page.value} class="lookup-waterfall" aria-label="Hops">
        {legs.map((leg) => (
          <LegRows key={leg.steps[0].index} travel={travel} leg={leg} page={page.value} />
        ))}
        {page.value === lastPage && (
          <li>
            {lastWaitMs > 0 && <Wait travel={travel} untilMs={latencyMs} waitMs={lastWaitMs} />}
            <p class="spread total">
              <span>In all</span>
              <span>{exactDelayOf(latencyMs)}</span>
            </p>
          </li>
        )}
      </ol>
      {lastPage > 0 && <Pager page={page.value} count={hops.length} turn={turn} />}
    </>
  );
}
