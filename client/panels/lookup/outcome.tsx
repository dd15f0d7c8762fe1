import type { VNode } from 'preact';
import type { LookupTrace, ProbeTrace } from '../../../server/api/lookup-view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { countOf, nameOutcome } from '../words.ts';
import { exactDelayOf, explainResult, laserLinksOf } from './trace-words.ts';

interface BarProps {
  readonly name: string;
  readonly kind: 'taken' | 'direct';
  readonly delayMs: number;
  readonly longestMs: number;
  readonly title: string;
}

function Bar({ name, kind, delayMs, longestMs, title }: BarProps): VNode {
  return (
    <div title={title}>
      <dt>{name}</dt>
      <dd class={`bar ${kind}`} aria-hidden="true">
        <span style={{ width: `${(100 * delayMs) / longestMs}%` }} />
      </dd>
      <dd>{exactDelayOf(delayMs)}</dd>
    </div>
  );
}

function Comparison({ lookup, directMs }: { lookup: LookupTrace; directMs: number }): VNode {
  const { run } = useWorkspace().player;
  const { latencyMs, hops, directVia } = lookup;
  const longestMs = Math.max(latencyMs, directMs);
  const takenLinks = hops.reduce((sum, hop) => sum + laserLinksOf(hop, run), 0);
  const directLinks = Math.max((directVia?.length ?? 0) - 1, 0);

  return (
    <dl class="lookup-comparison">
      <Bar
        name="This lookup"
        kind="taken"
        delayMs={latencyMs}
        longestMs={longestMs}
        title={`${countOf(takenLinks, 'laser link')} in all`}
      />
      <Bar
        name="Direct path"
        kind="direct"
        delayMs={directMs}
        longestMs={longestMs}
        title={`Straight to the key’s site and back: ${countOf(directLinks, 'laser link')} each way`}
      />
      <div>
        <dt>Stretch</dt>
        <dd class="stretch">{(latencyMs / directMs).toFixed(2)} times as long</dd>
      </div>
    </dl>
  );
}

export function Outcome({ lookup }: { lookup: LookupTrace | ProbeTrace }): VNode {
  const { outcome, latencyMs, directMs, hops } = lookup;
  const result = explainResult(lookup);

  return (
    <div class="group lookup-outcome">
      <p class="spread">
        <strong class={`lookup-verdict ${outcome}`}>
          {nameOutcome(outcome)}{' '}
          {hops.length + latencyMs > 0 ? `after ${exactDelayOf(latencyMs)}` : 'at once'}
        </strong>
        <span class="muted">{countOf(hops.length, 'hop')}</span>
      </p>
      <p class="result" title={result}>
        {result}
      </p>
      {'approximate' in lookup && lookup.approximate && (
        <p class="muted">
          Approximate: it met a dead end or random loss, so a real lookup might have gone otherwise.
        </p>
      )}
      {directMs !== null && <Comparison lookup={lookup} directMs={directMs} />}
    </div>
  );
}
