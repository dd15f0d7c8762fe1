import type { VNode } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { dateAndClockOf, withDay } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { type FilterName, findSatellites, labelOf, NO_FILTERS, OWN_FILTERS } from './filters.ts';
import type { TableState } from './table-state.ts';

const MOST_SUGGESTIONS = 8;

type Options = readonly (readonly [value: string, text: string])[];

const HANDOFF_KINDS: Options = [
  ['', 'All kinds'],
  ['handoff', 'Handoffs'],
  ['acquire', 'Acquisitions'],
  ['loss', 'Losses'],
];
const OUTCOMES: Options = [
  ['', 'All outcomes'],
  ['found', 'Found'],
  ['missing', 'Not found'],
  ['failed', 'Failed'],
];
const GAP_KINDS: Options = [
  ['', 'Gaps: no satellite of its own'],
  ['outage', 'Outages: no way to the sky'],
];
const GROUND_EVENT_KINDS: Options = [
  ['', 'All kinds'],
  ['fault', 'Faults'],
  ['recovery', 'Recoveries'],
  ['election', 'Elections'],
  ['write', 'Scripted writes'],
];
const EVENT_KINDS: Options = [
  ...GROUND_EVENT_KINDS,
  ['merge', 'Merges'],
  ['split', 'Splits'],
  ['relay', 'Relays'],
  ['decay', 'Decays'],
];

interface BarProps {
  readonly state: TableState;
  readonly refused: FilterName | null;
}

interface FilterProps extends BarProps {
  readonly name: FilterName;
  readonly label: string;
}

export function FilterBar(props: BarProps): VNode {
  const { state } = props;
  const { player } = useWorkspace();
  const { run } = player;
  const has = (name: FilterName): boolean => OWN_FILTERS[state.list.value].includes(name);
  const isClear = Object.values(state.filters.value).every((text) => text === '');

  const subChords: Options = [
    ['', 'All sub-chords'],
    ...run.description.subChords
      .map(({ name }) => [name, name] as const)
      .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true })),
  ];
  const suggest = (text: string): string[] =>
    findSatellites(run, text).slice(0, MOST_SUGGESTIONS).map(labelOf);

  // A time of day means the day on the clock, so its date is written in before the clock moves on.
  const withDate = (text: string): string => withDay(text, player.timeMs.peek(), run.span);
  const startAtClock = (): void => {
    const timeMs = player.wholeSecondMs.peek();
    state.filter({ from: timeMs < run.span.fromMs ? '' : dateAndClockOf(timeMs), to: '' });
  };

  return (
    <search class="list-filters">
      <div>
        <Choice {...props} name="subChord" label="Sub-chord" options={subChords} />
        {has('satellite') && (
          <Typed {...props} name="satellite" label="Satellite name or number" suggest={suggest} />
        )}
        {has('key') && <Typed {...props} name="key" label="Exact key" />}
        {has('handoffKind') && (
          <Choice {...props} name="handoffKind" label="Kind" options={HANDOFF_KINDS} />
        )}
        {has('outcome') && <Choice {...props} name="outcome" label="Outcome" options={OUTCOMES} />}
        {has('gapKind') && <Choice {...props} name="gapKind" label="Kind" options={GAP_KINDS} />}
        {has('eventKind') && (
          <Choice
            {...props}
            name="eventKind"
            label="Kind"
            options={run.hasSatellites ? EVENT_KINDS : GROUND_EVENT_KINDS}
          />
        )}
      </div>
      <div>
        <Typed {...props} name="from" label="From (UTC)" complete={withDate} />
        <Typed {...props} name="to" label="Until (UTC)" complete={withDate} />
        <button type="button" class="button" onClick={startAtClock}>
          From the clock on
        </button>
        <button
          type="button"
          class="button"
          disabled={isClear}
          onClick={() => state.filter(NO_FILTERS)}
        >
          Clear
        </button>
      </div>
    </search>
  );
}

function Choice({ state, name, label, options }: FilterProps & { options: Options }): VNode {
  return (
    <select
      class="field"
      aria-label={label}
      value={state.filters.value[name]}
      onChange={({ currentTarget }) => state.filter({ [name]: currentTarget.value })}
    >
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface TypedProps extends FilterProps {
  readonly suggest?: (text: string) => string[];
  readonly complete?: (text: string) => string;
}

/** Takes effect on Enter, or when the focus leaves it. */
function Typed({ state, refused, name, label, suggest, complete }: TypedProps): VNode {
  const filters = state.filters.value;
  const [draft, setDraft] = useState(filters[name]);
  const listId = useId();
  useEffect(() => setDraft(filters[name]), [filters, name]);

  return (
    <>
      <input
        class="field"
        aria-label={label}
        placeholder={label}
        aria-invalid={refused === name}
        autocomplete="off"
        spellcheck={false}
        list={listId}
        value={draft}
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        onChange={({ currentTarget: { value } }) =>
          state.filter({ [name]: complete?.(value) ?? value })
        }
      />
      <datalist id={listId}>
        {draft !== '' && suggest?.(draft).map((text) => <option key={text} value={text} />)}
      </datalist>
    </>
  );
}
