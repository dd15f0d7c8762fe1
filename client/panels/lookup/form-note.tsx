import type { VNode } from 'preact';
import type { KeysView } from '../../../server/api/routes/moments/keys.ts';
import type { Remote } from '../../state/remote.ts';
import { clockOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import type { Draft } from './draft.ts';
import { stopClockAt } from './use-travel.ts';

function OutageNote({ draft, subChord }: { draft: Draft; subChord: string }): VNode {
  const { player, view } = useWorkspace();
  const end = player.ways.value.get(subChord)?.next?.time;
  if (end === undefined) return <p class="warns">{subChord} is in an outage until the run ends.</p>;

  const goToEnd = (): void => {
    draft.settle();
    if (player.lookupShow.isSelected.value) view.selection.value = null;
    stopClockAt(player, Date.parse(end));
  };
  return (
    <p class="warns">
      {subChord} is in an outage.{' '}
      <button type="button" class="link" onClick={goToEnd}>
        Go to its end, {clockOf(Date.parse(end))} UTC
      </button>
    </p>
  );
}

/** What stands in the way of the lookup, or else what it will do. */
export function FormNote({ draft, keys }: { draft: Draft; keys: Remote<KeysView> }): VNode {
  const { ways } = useWorkspace().player;
  const typed = draft.typedKey.value;
  const known = keys.answer.value?.keys.find(({ key }) => key === typed);
  const ends = [draft.origin.value.name, typed ? known?.home : draft.home.value.name];
  const cutOff = ends.find((name) => name && ways.value.get(name)?.way === 'outage');

  if (cutOff) return <OutageNote draft={draft} subChord={cutOff} />;
  if (keys.error.value !== null) return <p class="warns">No suggestions: {keys.error.value}</p>;
  if (keys.answer.value === null) return <p class="muted">Loading suggestions…</p>;
  if (keys.answer.value.keys.length > 0) {
    return <p class="muted">Stops the clock, and shows its way, slowed for the eye.</p>;
  }
  return <p class="muted">No key to suggest. Any that you type can still be tried.</p>;
}
