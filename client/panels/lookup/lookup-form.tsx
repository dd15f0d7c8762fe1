import './lookup.css';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { KeysView } from '../../../server/api/routes/moments/keys.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import { calmRingsOf } from '../../state/gateways.ts';
import { type Remote, useRemote } from '../../state/remote.ts';
import type { Run } from '../../state/run.ts';
import { useWorkspace, type Workspace } from '../../state/workspace.ts';
import { shortAddressOf } from '../words.ts';
import { Draft } from './draft.ts';
import { FormNote } from './form-note.tsx';

const SUGGESTIONS = 20;

interface ChoiceProps {
  readonly label: string;
  readonly options: readonly string[];
  readonly value: string;
  readonly choose: (value: string) => void;
  readonly textOf?: (option: string) => string;
}

function Choice({ label, options, value, choose, textOf = String }: ChoiceProps): VNode {
  return (
    <label class="labelled">
      <span>{label}</span>
      <select class="field" value={value} onChange={(event) => choose(event.currentTarget.value)}>
        {options.map((option) => (
          <option key={option} value={option}>
            {textOf(option)}
          </option>
        ))}
      </select>
    </label>
  );
}

function nameInSite(gateway: string, run: Run): string {
  const number = shortAddressOf(gateway);
  const label = run.gatewayOf(gateway)?.node?.label;
  return label ? `${number} · ${label}` : number;
}

function draftFor({ player, view }: Workspace): Draft {
  const draft = new Draft(player.run.description.subChords, player.ways, calmRingsOf(player));
  const selection = view.selection.peek();
  if (selection?.kind === 'probe') {
    draft.chooseGateway(selection.origin);
    draft.typedKey.value = selection.key;
  }
  if (selection?.kind === 'subChord') draft.chooseOrigin(selection.subChord);
  return draft;
}

/** The home's keys or, once something is typed, any that begin so. */
function useSuggestions(draft: Draft): Remote<KeysView> {
  const { player } = useWorkspace();
  const prefix = draft.typedKey.value ?? '';
  const subChord = prefix === '' ? draft.home.value.name : null;
  // Keys seldom come and go, so a playing clock does not ask again.
  const atMs = useComputed(() =>
    player.isPlaying.value ? player.timeMs.peek() : player.timeMs.value,
  ).value;

  const query = { at: formatTime(atMs), subChord, prefix, limit: SUGGESTIONS };
  return useRemote(apiUrl(`/runs/${player.run.description.id}/keys`, query), subChord);
}

function KeyField({ draft, suggestions }: { draft: Draft; suggestions: KeysView['keys'] }): VNode {
  const { typedKey } = draft;
  const suggested = suggestions.at(0)?.key ?? '';
  const type = (text: string | null): void => {
    typedKey.value = text;
  };

  // A browser lists only the suggestions that match the field, so the default steps aside.
  return (
    <label class="labelled">
      <span>Key</span>
      <input
        class="field"
        list="lookup-keys"
        autocomplete="off"
        spellcheck={false}
        placeholder={suggested || 'Type a key'}
        value={typedKey.value ?? suggested}
        onFocus={() => type(typedKey.value ?? '')}
        onBlur={() => type(typedKey.value || null)}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <datalist id="lookup-keys">
        {suggestions.map(({ key, home }) => (
          <option key={key} value={key} label={home} />
        ))}
      </datalist>
    </label>
  );
}

export function LookupForm(): VNode {
  const workspace = useWorkspace();
  const { player, view } = workspace;
  const draft = useMemo(() => draftFor(workspace), [workspace]);
  const names = player.run.description.subChords.map(({ name }) => name);
  const keys = useSuggestions(draft);
  const suggestions = keys.answer.value?.keys ?? [];
  const key = draft.typedKey.value || suggestions.at(0)?.key;

  const lookUp = (event: Event): void => {
    event.preventDefault();
    if (key === undefined) return;
    player.pause();
    draft.settle();

    const { selected } = player.lookupShow;
    if (selected.value !== 'loading') selected.value?.replay();
    view.selection.value = {
      kind: 'probe',
      origin: draft.gateway.value,
      key,
      timeMs: player.targetMs,
    };
    view.seeksSelection.value = true;
  };

  return (
    <section class="panel lookup-form" aria-label="Try a lookup">
      <header>
        <h2>Try a lookup</h2>
      </header>
      <form class="scrolls" onSubmit={lookUp}>
        <Choice
          label="From sub-chord"
          options={names}
          value={draft.origin.value.name}
          choose={(name) => draft.chooseOrigin(name)}
        />
        <Choice
          label="Gateway"
          options={draft.gateways.value}
          value={draft.gateway.value}
          choose={(address) => draft.chooseGateway(address)}
          textOf={(address) => nameInSite(address, player.run)}
        />
        <Choice
          label="Suggest keys of"
          options={names}
          value={draft.home.value.name}
          choose={(name) => draft.chooseHome(name)}
        />
        <KeyField draft={draft} suggestions={suggestions} />
        <div class="foot">
          <button type="submit" class="button primary" disabled={key === undefined}>
            Look up
          </button>
          <FormNote draft={draft} keys={keys} />
        </div>
      </form>
    </section>
  );
}
