import './lookup.css';
import type { VNode } from 'preact';
import type { LookupEvent } from '../../../server/api/stream/protocol.ts';
import { FASTEST_SPEED_WITH_HOPS } from '../../state/lookup-show.ts';
import type { Player } from '../../state/player.ts';
import { clockOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { countOf, delayOf, explainHop, explainOutcome } from '../words.ts';

interface Props {
  readonly player: Player;
  readonly lookup: LookupEvent;
}

function Step({ player, lookup }: Props): VNode {
  const { run, lookupShow } = player;
  const done = lookupShow.hopsDone.value;
  const hop = lookup.hops.at(done);

  if (!hop) {
    return (
      <div class="step">
        <p class={`outcome ${lookup.outcome}`}>{explainOutcome(lookup)}</p>
        <p>
          {countOf(lookup.hops.length, 'hop')} in {delayOf(lookup.latencyMs)}
        </p>
        {lookup.directMs !== null && (
          <p class="muted">The direct path takes {delayOf(lookup.directMs)}</p>
        )}
      </div>
    );
  }
  return (
    <div class="step">
      <p class="spread">
        <strong>
          Hop {done + 1} of {lookup.hops.length}
        </strong>
        <span class="muted">{delayOf(hop.delayMs)}</span>
      </p>
      <p class="one-line">
        {run.nameOf(hop.from)} → {run.nameOf(hop.to)}
      </p>
      <p class="muted">{explainHop(hop.reason)}</p>
    </div>
  );
}

function footnoteOf({ speed, lookupShow }: Player, lookup: LookupEvent): string {
  if (speed.value > FASTEST_SPEED_WITH_HOPS) {
    return `Lookups travel on the globe at up to ${FASTEST_SPEED_WITH_HOPS}×.`;
  }
  const isTravelling = lookupShow.hopsDone.value < lookup.hops.length;
  return isTravelling ? `Slowed for the eye: it really took ${delayOf(lookup.latencyMs)}.` : '';
}

function Trace({ player, lookup }: Props): VNode {
  const done = player.lookupShow.hopsDone.value;

  return (
    <div class="trace">
      <dl>
        <dt>Key</dt>
        <dd title={lookup.key}>{lookup.key}</dd>
        <dt>From</dt>
        <dd title={lookup.origin}>{lookup.origin}</dd>
      </dl>
      <div class="hop-bar">
        {lookup.hops.map((_, index) => (
          <span key={index} class={index <= done ? 'reached' : undefined} />
        ))}
      </div>
      <Step player={player} lookup={lookup} />
      <p class="footnote">{footnoteOf(player, lookup)}</p>
    </div>
  );
}

export function LookupCard(): VNode {
  const { player } = useWorkspace();
  const lookup = player.lookupShow.lookup.value;

  return (
    <section class="panel lookup" aria-label="Lookup">
      <header class="spread">
        <h2>Lookup</h2>
        {lookup && (
          <span class="muted">
            No. {lookup.id} at {clockOf(Date.parse(lookup.time))}
          </span>
        )}
      </header>
      {lookup ? (
        <Trace player={player} lookup={lookup} />
      ) : (
        <p class="empty">No lookup has started yet.</p>
      )}
    </section>
  );
}
