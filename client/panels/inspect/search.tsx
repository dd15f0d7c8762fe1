import './search.css';
import { batch } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Run } from '../../state/run.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { countOf } from '../words.ts';
import { NameIndex } from './name-index.ts';

const MOST_LISTED = 8;

/** A satellite has an id, and a sub-chord has none. */
interface Findable {
  readonly name: string;
  readonly id?: number;
}

/** Of equal matches, sub-chords come first, and then the shorter name: more of it has been typed. */
function indexOf(run: Run): NameIndex<Findable> {
  const { subChords, satellites } = run.description;
  const groups = [
    subChords,
    satellites.map(({ id, name }) => ({ id, name: name ?? run.nameOf(id) })),
  ];
  const shorter = (first: Findable, second: Findable): number =>
    first.name.length - second.name.length || (first.name < second.name ? -1 : 1);
  return new NameIndex(groups.flatMap((group): Findable[] => group.toSorted(shorter)));
}

function describeCount(count: number, text: string): string {
  if (count === 0) return `Nothing in this run matches “${text.trim()}”.`;
  return count > MOST_LISTED
    ? `The best ${MOST_LISTED} of ${countOf(count, 'result')}`
    : countOf(count, 'result');
}

export function Search(): VNode {
  const { player, view } = useWorkspace();
  const label = player.run.hasSatellites ? 'Find a satellite or sub-chord' : 'Find a sub-chord';
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const [hasFocus, setHasFocus] = useState(false);

  // The index is made when it is first needed, and not while the page is loading.
  const index = useRef<NameIndex<Findable> | null>(null);
  if (hasFocus) index.current ??= indexOf(player.run);

  const isOpen = hasFocus && text.trim() !== '';
  const found = useMemo(() => (isOpen && index.current?.find(text)) || [], [isOpen, text]);
  const listed = found.slice(0, MOST_LISTED);

  const type = (typed: string): void => {
    setText(typed);
    setActive(0);
  };
  const choose = ({ name, id }: Findable): void => {
    type('');
    input.current?.blur();
    batch(() => {
      view.selection.value =
        id === undefined
          ? { kind: 'subChord', subChord: name }
          : { kind: 'satellite', satelliteId: id };
      view.seeksSelection.value = true;
    });
  };
  const obey = (event: KeyboardEvent): void => {
    const { key } = event;
    if (event.isComposing) return;

    if (key === 'Escape' && text === '') input.current?.blur();
    else if (key === 'Escape') type('');
    else if (listed.length === 0) return;
    else if (key === 'Enter') choose(listed[active]);
    else if (key === 'ArrowDown') setActive((active + 1) % listed.length);
    else if (key === 'ArrowUp') setActive((active + listed.length - 1) % listed.length);
    else return;
    event.preventDefault();
  };

  return (
    <search class="finder">
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d="M10.5 10.5L14 14M11.5 7a4.5 4.5 0 1 1-9 0a4.5 4.5 0 1 1 9 0" />
      </svg>
      <input
        ref={input}
        id="search"
        class="field"
        type="text"
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-controls="search-results"
        aria-expanded={listed.length > 0}
        aria-activedescendant={listed.length > 0 ? `search-result-${active}` : undefined}
        placeholder={label}
        autocomplete="off"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onKeyDown={obey}
        onFocus={() => setHasFocus(true)}
        onBlur={() => setHasFocus(false)}
      />
      <kbd>/</kbd>
      <div class="finder-results" hidden={!isOpen}>
        <div id="search-results" role="listbox" aria-label="Results">
          {listed.map((item, place) => (
            <button
              key={item.id ?? `named ${item.name}`}
              id={`search-result-${place}`}
              type="button"
              role="option"
              class="spread"
              tabIndex={-1}
              aria-selected={place === active}
              // The field keeps the focus, or the list would close before the click.
              onMouseDown={(event) => event.preventDefault()}
              onPointerMove={() => setActive(place)}
              onClick={() => choose(item)}
            >
              <span class="one-line">{item.name}</span>
              <span class="muted">{item.id === undefined ? 'Sub-chord' : `No. ${item.id}`}</span>
            </button>
          ))}
        </div>
        <p class="muted" role="status">
          {isOpen && describeCount(found.length, text)}
        </p>
      </div>
    </search>
  );
}
