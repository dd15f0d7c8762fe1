import './lookup.css';
import type { VNode } from 'preact';
import type { ShownLookup } from '../../state/lookup-show.ts';
import { clockOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { delayOf, explainHop, explainOutcome } from '../words.ts';

function Progress({ lookup }: { lookup: ShownLookup }): VNode {
  const done = useWorkspace().player.lookupShow.hopsDone.value;
  const hop = lookup.hops.at(done);
  const text = hop ? explainHop(hop.reason) : explainOutcome(lookup);
  const made = hop ? (done + 1) / lookup.hops.length : Math.sign(done);

  return (
    <>
      <span class="hop-bar" style={{ '--made': `${100 * made}%` }} />
      <span class="spread">
        <span class={hop ? 'one-line' : `one-line lookup-verdict ${lookup.outcome}`} title={text}>
          {text}
        </span>
        <span class="muted">
          {hop ? `${done + 1}/${lookup.hops.length}` : delayOf(lookup.latencyMs)}
        </span>
      </span>
    </>
  );
}

/** The run's lookup on show. A click opens it in the inspector. */
export function LookupCard(): VNode {
  const { player, view } = useWorkspace();
  const { lookup: shown, isSelected } = player.lookupShow;
  const lookup = isSelected.value ? null : shown.value;

  const open = (lookupId: number): void => {
    view.selection.value = { kind: 'lookup', lookupId };
    view.seeksSelection.value = true;
  };

  return (
    <section class="panel lookup-card" aria-label="Latest lookup">
      <header class="spread">
        <h2>Latest lookup</h2>
        {lookup && <span class="muted">{clockOf(Date.parse(lookup.time))} UTC</span>}
      </header>
      {lookup ? (
        <button type="button" title="Follow it hop by hop" onClick={() => open(lookup.id)}>
          <span class="spread">
            <span class="one-line">
              {lookup.origin} asks for <strong>{lookup.key}</strong>
            </span>
            <span class="muted link">Follow</span>
          </span>
          <Progress lookup={lookup} />
        </button>
      ) : (
        <p class="empty">No lookup has started yet.</p>
      )}
    </section>
  );
}
